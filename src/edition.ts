import type { Backend } from './backends/backend.js';
import type { bestPassage } from './engine/markup/passage.js';
import type { Checks } from './engine/word-settings.js';
import type { NamedSearch } from './hub/named-search.js';
import type { SourceOptions } from './hub/options.js';
import type { Search } from './hub/search.js';
import type { Messages } from './languages/en.js';
import type { loadAddon } from './loader/load.js';

/** The parts in which the standard and the lite script differ. */
export interface Edition {
  /** The settings that the box has attributes for. */
  checks: Checks;
  Search: typeof NamedSearch;
  loadAddon: typeof loadAddon;
  /** The backend that the options ask for. */
  openBackend(options: SourceOptions, search: Search): Promise<Backend>;
  /** Makes what an element's `render()` gave the content of its shadow root. */
  commit(drawn: unknown, root: HTMLElement | DocumentFragment, host: object): void;
  /** The wording in an element's language, over the basic English. It is drawn again when a translation arrives. */
  wordingFor?(element: Element & { requestUpdate(): void }): Messages;
  /** The matches that an excerpt should show. By default the first. */
  bestPassage?: typeof bestPassage;
  /** The search of an element that names none. By default it is the page's default search. */
  nearestIndex?(element: Element): string | undefined;
  /** Fetches the optional elements whose tags stand in this tree, now or later. */
  watchTags?(root: Document | ShadowRoot): void;
}

/** An entry file fills this in before it defines any tag. */
export const edition = {} as Edition;
