import { LitElement, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import type { Search } from '../hub/search.js';
import { Membership } from './membership.js';
import { theme } from './theme.js';

/** What the optional elements have in common: each belongs to a search, and is drawn again when that changes. */
export class SearchMember extends LitElement {
  declare static readonly tag: string;
  static override styles: CSSResultGroup = theme;
  static override properties: PropertyDeclarations = { index: {}, messages: { type: Object } };

  /** The name of the search. Elements with the same name work together. */
  declare index?: string;

  readonly #membership: Membership = new Membership(this);

  /** @internal */
  get search(): Search {
    return this.#membership.search;
  }
}
