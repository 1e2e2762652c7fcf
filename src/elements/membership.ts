import type { ReactiveController, ReactiveElement } from 'lit';
import { edition } from '../edition.js';
import { getSearch } from '../hub/hub.js';
import type { Member, Search } from '../hub/search.js';

/** Any of our elements. */
export type SearchHost = ReactiveElement & Member & { index?: string; claimed?: string; readonly search: Search };

/** Keeps an element in the search that its `index` names, which has it drawn again at each change. */
export class Membership implements ReactiveController {
  /** Set from the first connection on. */
  search!: Search;
  readonly #host: SearchHost;

  constructor(host: SearchHost) {
    (this.#host = host).addController(this);
  }

  hostConnected(): void {
    this.search = getSearch(this.#findIndex());
    this.search.join(this.#host);
    edition.watchTags?.(this.#host.getRootNode() as Document | ShadowRoot);
  }

  hostDisconnected(): void {
    this.search.leave(this.#host);
  }

  hostUpdate(): void {
    if (!this.#host.isConnected || this.search === getSearch(this.#findIndex())) return;
    this.hostDisconnected();
    this.hostConnected();
  }

  #findIndex(): string | undefined {
    return this.#host.index ?? edition.nearestIndex?.(this.#host);
  }
}

/** Without an `index`, an element goes with the nearest box that has none: the one before it, where two are as near. */
export function nearestIndex(host: Element & { claimed?: string }): string | undefined {
  const isBefore = (box: Node): unknown => box.compareDocumentPosition(host) & Node.DOCUMENT_POSITION_FOLLOWING;
  let index = host.claimed;
  for (let scope = host.parentNode; index == null && scope; scope = scope.parentNode ?? (scope as ShadowRoot).host) {
    const boxes = [...scope.querySelectorAll<SearchHost>('fuzzy-search')].filter((box) => box.claimed != null);
    index = (boxes.findLast(isBefore) ?? boxes[0])?.claimed;
  }
  return index;
}
