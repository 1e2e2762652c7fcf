import { css } from 'lit';
import { send } from '../../hub/events.js';
import { create, set } from '../dom.js';
import type { VisitorElement } from '../visitor-element.js';

export const chipStyles = css`
  .understood {
    padding: 0 0.75em;
    border-radius: var(--_radius);
    background: var(--_mark);
  }
  .understood::after {
    content: ' ×';
  }
`;

/** A chip for each part of the query that was read as a filter or an order. A press searches for the words instead. */
export class UnderstoodChips {
  /** Kept, since a new button would lose a click or the focus. */
  readonly #chips: HTMLElement[] = [];

  constructor(private readonly host: VisitorElement) {}

  draw(): HTMLElement[] {
    const { search, wording } = this.host;
    return (search.result?.understood ?? []).map(({ kind, field, text }, at) => {
      this.#chips[at] ??= create('button', {
        class: 'understood',
        part: 'understood',
        dir: 'auto',
        click: () => this.#undo(),
      });
      const label = kind === 'yes/no' ? text : `${field}: ${text}`;
      return set(this.#chips[at], { title: wording.literally(text) }, label);
    });
  }

  #undo(): void {
    const { index, request } = this.host.search;
    send(this.host, 'fuzzy-query', {
      index,
      query: request.query,
      settings: { ...request.settings, understand: false },
    });
  }
}
