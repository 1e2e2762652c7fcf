import { css, render } from 'lit';
import type { Roles } from '../../backends/backend.js';
import { findField, requireField } from '../../engine/fields.js';
import type { Hit } from '../../engine/types.js';
import { addStyles } from '../add-styles.js';
import type { FuzzyResults, ResultsController } from './results.js';
import { Row } from './row.js';
import { HitReader } from './template.js';

const CONTROL = 'a[href],button';

/** Matches look as they do in built-in rows. With no specificity, so that any rule of the page's wins. */
const markStyles = css`
  :where(fuzzy-results mark) {
    border-radius: 0.2em;
    background: var(--_mark);
    color: inherit;
  }
`;

const isPattern = (name: string): boolean => name.includes('{{');

/** A row that the page has a say in: through a template, `renderHit`, a slot, a URL pattern or a loosely spelled field. */
class CustomRow extends Row {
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

  get #allFields(): string[] {
    return this.host.search.summary?.allFields ?? [];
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
        const drawn =
          typeof drawer === 'function'
            ? drawer(hit, this.#container)
            : new HitReader(hit, this.#allFields).fill(drawer, this.roles().description);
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

  protected override roles(): Roles {
    const detected = this.host.search.summary?.roles;
    const entries = Object.entries(super.roles()).map(([role, name]) => [
      role,
      !name || isPattern(name) || !detected
        ? name
        : (findField(name, this.#allFields) ?? detected[role as keyof Roles]),
    ]);
    return Object.fromEntries(entries);
  }

  protected override urlIn(field: string): string | undefined {
    return isPattern(field) ? new HitReader(this.hit, this.#allFields).url(field) : super.urlIn(field);
  }

  /** A link or button inside another is out of a screen reader's reach. */
  protected override tagFor(href?: string): 'a' | 'button' | 'div' {
    return this.#ownControl ? 'div' : super.tagFor(href);
  }
}

/** Reports a field that an attribute names and the records lack, once for each load. */
function checkFields(host: FuzzyResults): () => void {
  let checked: unknown[] = [];
  return () => {
    const { summary } = host.search;
    const names = [host.titleField, host.descriptionField, host.linkField, host.imageField];
    const state = [summary, ...names];
    if (!summary?.count || state.every((value, at) => value === checked[at])) return;
    checked = state;
    try {
      for (const name of names) if (name && !isPattern(name)) requireField(name, summary.allFields);
    } catch (error) {
      queueMicrotask(() => host.search.warn(error));
    }
  };
}

export function customRows(host: FuzzyResults): ResultsController {
  // Frameworks draw when they please, and what they draw may hold a link.
  const watcher = new MutationObserver(() => host.requestUpdate());
  return {
    Row: CustomRow,
    hostConnected() {
      addStyles(host.getRootNode() as Document | ShadowRoot, markStyles);
      watcher.observe(host, { childList: true, subtree: true });
    },
    hostDisconnected: () => watcher.disconnect(),
    hostUpdated: checkFields(host),
  };
}
