import { addStyles } from '../add-styles.js';
import { wordsFor } from '../display-wording.js';
import { fill } from '../dom.js';
import { Groups } from '../source/groups.js';
import type { Sources } from '../source/sources.js';
import { Suggestions } from '../suggest/suggestions.js';
import { enterKey } from './enter-key.js';
import type { Stop } from './keyboard.js';
import type { PanelParts } from './list.js';
import { goToText, Offer, seeAllUrl } from './offers.js';
import { pageUrl } from './page-url.js';
import { isFloating, popup } from './popup.js';
import type { FuzzyResults } from './results.js';
import type { Row } from './row.js';
import { styles } from './surroundings-styles.js';

const isRowWithoutLink = (node: EventTarget): boolean =>
  node instanceof HTMLButtonElement && node.part.contains('link');

/** What the `popups` add-on gives a list: the dropdown, the rows above and below its hits, and groups in their place. */
export class Surroundings {
  goTo?: Offer;
  seeAll?: Offer;
  readonly suggestions: Suggestions;
  readonly #offers = [new Offer('go-to'), new Offer('see-all')];
  #groups?: Groups;

  constructor(private readonly host: FuzzyResults) {
    this.suggestions = new Suggestions(host);
    addStyles(host, styles);
    host.addController(popup(host));
    host.addController(enterKey(host, this));
    for (const { control } of this.#offers) control.addEventListener('click', () => this.suggestions.keepQuery());
    // A record that leads nowhere has no room to open in a dropdown, so it leads to the results page.
    host.addEventListener('click', (event) => {
      if (host.popup && !event.defaultPrevented && event.composedPath().some(isRowWithoutLink))
        this.seeAll?.control.click();
    });
    host.addEventListener('fuzzy-select', () => this.suggestions.keepQuery());
  }

  /** Present where the box has several sources. */
  get groups(): Groups | undefined {
    const sources = this.host.search.backend as Sources | undefined;
    if (sources !== this.#groups?.sources) this.#groups = sources?.sources && new Groups(this.host, sources);
    return this.#groups;
  }

  get rows(): Row[] {
    return this.groups?.rows ?? this.host.rows;
  }

  stops(): Stop[] {
    return [this.goTo ?? [], this.suggestions.stops, this.rows, this.seeAll ?? []].flat();
  }

  /** All that the panel holds, given what it would hold alone. */
  around(drawn: (HTMLElement | false)[], parts: PanelParts): (HTMLElement | false)[] {
    const { host, groups } = this;
    const { result } = host.search;
    const words = wordsFor(host);
    const { goTo, total } = result ?? {};
    this.goTo = goTo && this.#offers[0].draw(host, pageUrl(goTo.url), goToText(goTo, words));
    this.seeAll = total ? this.#offers[1].draw(host, seeAllUrl(host), words.seeAll) : undefined;
    if (this.seeAll) parts.more.hidden = true;

    const above = [this.goTo?.element ?? [], this.suggestions.draw(words)].flat();
    const isSilent = host.panel.hidden || (!!this.goTo && !total) || (!!groups && !!total);
    const own: (HTMLElement | false)[] = isSilent ? [] : drawn;
    const body = groups ? [...(total ? [parts.status] : own), groups.element] : own;
    const content: (HTMLElement | false)[] = [...above, ...body, this.seeAll?.element ?? false];
    host.panel.hidden &&= !above.length && !total;
    host.panel.classList.toggle('floating', isFloating(host));
    if (groups) {
      // A group can draw its rows only once it is on the page.
      fill(host.panel, content);
      groups.draw(result);
    }
    return content;
  }
}
