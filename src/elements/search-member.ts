import type { PropertyDeclarations, ReactiveController } from 'lit';
import type { Fault } from '../hub/dataset.js';
import { getSearch } from '../hub/hub.js';
import type { Search } from '../hub/search.js';
import { loadAddon } from '../loader/load.js';
import { BaseElement } from './base-element.js';

/** The add-ons that export `controllersFor(host)`. */
export type ElementAddon = 'display' | 'why' | 'tuning';

/** `Node.DOCUMENT_POSITION_FOLLOWING` */
const FOLLOWS = 4;

/** An element that belongs to the search its `index` names, and is drawn again whenever that search changes. */
export class SearchMember extends BaseElement {
  static override properties: PropertyDeclarations = { index: {} };

  /** The name of the search. Elements with the same name work together. */
  declare index?: string;

  /** @internal Set from the first connection on. */
  search!: Search;
  /** @internal The search that a box with data and no `index` has taken for itself. */
  claimed?: string;

  /** What the element's add-on has given it. */
  protected controllers?: ReactiveController[];
  /** Why it has none. */
  protected failure?: Fault;
  #extending?: Promise<void>;
  #failedAt?: unknown;

  override connectedCallback(): void {
    super.connectedCallback();
    this.search = getSearch(this.#findIndex());
    this.search.join(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.search.leave(this);
  }

  protected override willUpdate(): void {
    if (!this.isConnected || this.search === getSearch(this.#findIndex())) return;
    this.search.leave(this);
    this.search = getSearch(this.#findIndex());
    this.search.join(this);
  }

  /** @internal Fetches an add-on, and adds its controllers for this element. After a failure, the next request tries again. */
  extend(addon: ElementAddon, failed = (error: Fault): void => this.search.warn(error)): Promise<void> {
    if (this.#failedAt && this.#failedAt !== this.search.request) this.#extending = this.#failedAt = undefined;
    return (this.#extending ??= loadAddon(addon).then(
      ({ controllersFor }) => {
        this.controllers = controllersFor(this);
        this.controllers.forEach((controller) => this.addController(controller));
        this.requestUpdate();
        // Loading again takes back the warning.
        if (this.failure && this.search.options) this.search.load();
      },
      (error) => {
        this.#failedAt = this.search.request;
        failed((this.failure = error));
      },
    ));
  }

  /** Without an `index`, an element goes with the nearest box that has none: the one before it, where two are as near. */
  #findIndex(): string | undefined {
    let index = this.index ?? this.claimed;
    for (let scope = this.parentNode; index == null && scope; scope = scope.parentNode ?? (scope as ShadowRoot).host) {
      const boxes = [...scope.querySelectorAll<SearchMember>('fuzzy-search')].filter((box) => box.claimed != null);
      const isBefore = (box: Node): unknown => box.compareDocumentPosition(this) & FOLLOWS;
      index = (boxes.findLast(isBefore) ?? boxes[0])?.claimed;
    }
    return index;
  }
}
