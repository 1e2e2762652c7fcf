import { render } from 'lit';
import type { Hit } from '../../../engine/types.js';
import { ListRow } from './list-row.js';
import { fillTemplate } from './template.js';

const CONTROL = 'a[href],button,summary,input:not([type=hidden]),select,textarea';

/** A row that the page draws: through a template, `renderHit` or a slot. */
export class CustomRow extends ListRow {
  /** Outside the shadow root, so that the page's own CSS applies. */
  #container?: HTMLElement;
  #drawnBy?: unknown;
  #cleanUp?: () => void;

  override get control(): HTMLElement {
    return this.#ownControl ?? super.control;
  }

  get #ownControl(): HTMLElement | null {
    const slotted = `[slot=hit-${this.hit.index}]`;
    return this.host.querySelector(`${slotted}:is(${CONTROL}),${slotted} :is(${CONTROL})`);
  }

  override draw(hit: Hit): void {
    const { host } = this;
    const drawer = host.renderHit ?? host.querySelector<HTMLTemplateElement>(':scope>template');
    const changed = hit !== this.hit || drawer !== this.#drawnBy;
    if (drawer !== this.#drawnBy) this.remove();
    this.hit = hit;
    this.#drawnBy = drawer;
    if (drawer && changed) {
      this.#container ??= host.appendChild(Object.assign(document.createElement('div'), { slot: `hit-${hit.index}` }));
      try {
        const drawn = typeof drawer === 'function' ? drawer(hit, this.#container) : fillTemplate(drawer, this.reader);
        if (typeof drawn === 'function') this.#cleanUp = drawn as () => void;
        else if (drawn != null) render(drawn, this.#container);
      } catch (error) {
        // One record that the page's function cannot draw falls back to the built-in row.
        this.#container.remove();
        this.#container = undefined;
        console.error(error);
      }
    }
    super.draw(hit);
  }

  override remove(): void {
    this.#cleanUp?.();
    this.#container?.remove();
    this.#container = this.#cleanUp = this.#drawnBy = undefined;
  }

  /** The page chose what to show of a record. */
  protected override moreFields(): string[] {
    return [];
  }

  protected override detailFields(): string[] {
    return [];
  }

  /** A control inside a link or button is out of a screen reader's reach. */
  protected override tagFor(href?: string): keyof HTMLElementTagNameMap {
    return this.#ownControl ? 'div' : super.tagFor(href);
  }
}
