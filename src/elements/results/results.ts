import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from 'lit';
import type { ColumnSummary, Hit } from '../../engine/types.js';
import { standardStyles } from './standard-styles.js';
import { StandardRow } from './standard-row.js';
import { send } from '../../hub/events.js';
import { isOn } from '../../hub/options.js';
import type { Search } from '../../hub/search.js';
import { loadAddon } from '../../loader/load.js';
import { create } from '../dom.js';
import { Extension } from '../extension.js';
import type { FuzzySearch } from '../search/search.js';
import type { Sources } from '../source/sources.js';
import { namesIn } from './hit-reader.js';
import type { Stop } from './keyboard.js';
import { ResultList, type PanelParts } from './list.js';
import type { Surroundings } from './surroundings.js';
import { UnderstoodChips } from './understood.js';

/**
 * Draws one hit. Return a node, text or a Lit template; or draw into `container` yourself, and return a function if
 * something must be undone when the row goes. A record keeps its container for as long as it stays in the list.
 */
export type RenderHit = (hit: Hit, container: HTMLElement) => unknown;

/** @internal What the `views` add-on gives the list. */
export interface ListExtension {
  /** The kind of row to draw in place of the built-in one. */
  readonly Row: typeof StandardRow;
  /** Puts the rows in place, and gives what the panel holds. */
  arrange(parts: PanelParts, rows: HTMLElement[]): (HTMLElement | false)[];
  /** Shows the whole record of a hit that leads nowhere. */
  open(hit: Hit): void;
}

/** The plain list is held back this long for the add-on that changes it, so that it does not flash first. */
const EXTENSION_WAIT_MS = 3000;

/**
 * The list of results. A child `<template>` with `{{field}}` placeholders replaces the built-in row.
 *
 * @tag fuzzy-results
 *
 * @slot empty - Replaces the message that nothing was found.
 * @slot hit-N - Replaces the row of the record whose `hit.index` is N, for frameworks that draw their own.
 *
 * @fires {FuzzyEventMap['fuzzy-select']} fuzzy-select - A result was chosen. Has `hit` and `query`. Cancel it to stop the link, or to keep the record shut.
 * @fires {FuzzyEventMap['fuzzy-refine']} fuzzy-refine - "Show more" was pressed. Has `limit`.
 * @fires {FuzzyEventMap['fuzzy-explain']} fuzzy-explain - "Why this result?" was asked. Has `hit` and `query`.
 *
 * @csspart panel - Everything that is shown; with `popup`, the dropdown.
 * @csspart status - The line with the count and "Did you mean".
 * @csspart correction - The "Did you mean" button.
 * @csspart understood - Words of the query that were read as a filter or an order. Pressing it searches for them instead.
 * @csspart list - The list.
 * @csspart result - One item of the list.
 * @csspart link - A result's link, or its button where it has no URL.
 * @csspart image - A result's picture.
 * @csspart title - A result's title.
 * @csspart heading - In a search of a whole site, the section that a result lies in.
 * @csspart description - A result's description.
 * @csspart price - A result's price.
 * @csspart distance - How far away a result is.
 * @csspart detail - One of its `detail-fields`.
 * @csspart contact - A link made of an address or a phone number.
 * @csspart record - The whole record, in a result that has been opened.
 * @csspart sheet - In a grid or a table, the dialog that holds it.
 * @csspart column - A table's column heading.
 * @csspart cell - A table's cell.
 * @csspart answer - An FAQ's answer.
 * @csspart near - The line above records that lack one of the query's words.
 * @csspart chips - The active filters.
 * @csspart chip - One active filter.
 * @csspart clear - A button that clears all filters.
 * @csspart match - A line that shows a match in some other field.
 * @csspart mark - Matched text.
 * @csspart why - The "Why this result?" button.
 * @csspart explanation - The popover that it opens.
 * @csspart more - The "Show more" button.
 * @csspart go-to - The first row, where a rule offers a page.
 * @csspart see-all - The last row, which leads to the results page.
 * @csspart suggestions - A list of recent searches, of your own suggestions or of completions.
 * @csspart suggestion - One of them.
 * @csspart forget - The button that removes a recent search.
 * @csspart group - The results of one `<fuzzy-source>`.
 * @csspart label - The name of a group, or of a list of suggestions.
 * @csspart empty - The message that nothing was found.
 * @csspart error - An error message, shown here when the search is driven by the page's own input.
 * @csspart retry - Its "Try again" button, when the data or a server fails.
 *
 * @cssprop --fuzzy-accent - Focus rings, text buttons and the tint of matches.
 * @cssprop --fuzzy-surface - The background of the dropdown and the explanation.
 * @cssprop --fuzzy-border - The colour of borders.
 * @cssprop --fuzzy-muted - Descriptions and the count.
 * @cssprop --fuzzy-hover - The background of the result under the pointer or in focus.
 * @cssprop --fuzzy-mark - The background of matched text.
 * @cssprop [--fuzzy-radius=0.75em] - How round corners are.
 * @cssprop [--fuzzy-image-size=3em] - The width and height of pictures.
 * @cssprop [--fuzzy-card-width=12em] - The least width of a grid's cards.
 * @cssprop [--fuzzy-image-ratio=1] - The shape of a grid's pictures, such as `3 / 4`.
 * @cssprop [--fuzzy-popup-height=30em] - The most that the dropdown grows to.
 */
export class FuzzyResults extends ResultList {
  static override styles: CSSResultGroup = [ResultList.styles, standardStyles];
  static override properties: PropertyDeclarations = {
    imageField: { attribute: 'image-field' },
    detailFields: { attribute: 'detail-fields' },
    layout: {},
    popup: { converter: isOn },
    seeAll: { attribute: 'see-all' },
    hideWhy: { attribute: 'hide-why', converter: isOn },
    renderHit: { attribute: false },
  };

  /** The field that holds the picture's URL, or a pattern. Detected by default; empty for none. */
  declare imageField?: string;
  /** Further fields or patterns to show, separated by commas. By default a price, or a table's first columns. */
  declare detailFields?: string;
  /** Rows, cards, a table, or questions that open to their answers. Default `list`. */
  declare layout?: 'list' | 'grid' | 'table' | 'faq';
  /** Show the results as a dropdown under the box, while it has focus. */
  declare popup?: boolean;
  /** The address of a results page. A last row, and Enter in the box, lead there with the query. */
  declare seeAll?: string;
  /** Leave out the "Why this result?" buttons. */
  declare hideWhy?: boolean;
  /** Draws each row in place of the built-in one. */
  declare renderHit?: RenderHit;

  /** @internal What each column holds, once a table has asked. */
  declare columns?: ColumnSummary[];
  /** @internal */
  declare isPreparing?: boolean;

  readonly #layouts: Extension<'views', ListExtension> = new Extension(
    this,
    'views',
    ({ Layouts }) => new Layouts(this),
  );
  readonly #surroundings: Extension<'popups', Surroundings> = new Extension(
    this,
    'popups',
    ({ Surroundings }) => new Surroundings(this),
  );
  #extensionWait?: Promise<void>;
  #isWaiting = false;
  readonly #understood = new UnderstoodChips(this);
  readonly #reserved = create('div', { class: 'reserved' });

  /** @internal */
  override select(hit: Hit, event: Event): boolean {
    const stands = super.select(hit, event);
    // Such a row only sends its event where there is no add-on, so a missing one is no fault.
    if (stands && !this.popup && event.currentTarget instanceof HTMLButtonElement)
      this.#layouts.fetch(true).then(() => this.#layouts.given?.open(hit));
    return stands;
  }

  /** @internal */
  explain(row: StandardRow): void {
    if (!row.explanation) send(this, 'fuzzy-explain', this.about(row.hit));
    // The worker will want it next.
    if (!this.search.backend?.remote) loadAddon('engine').catch(() => {});
    loadAddon('why').then(
      ({ toggleExplanation }) => toggleExplanation(this, row),
      (error) => this.search.warn(error),
    );
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#extensionWait;
    return super.getUpdateComplete();
  }

  protected override update(changed: PropertyValues): void {
    const coming = [
      !this.#layouts.given && this.#needsLayouts() && this.#layouts.fetch(),
      !this.#surroundings.given && this.needsSurroundings() && this.#surroundings.fetch(),
    ];
    if (coming.some(Boolean)) this.#holdBack(Promise.all(coming));
    super.update(changed);
  }

  protected override render(): unknown {
    const { loadError, queryError, progress, summary } = this.search;
    const isComing = !this.shownResult() && !loadError && !queryError && (progress || summary);
    const willFill = isComing && this.showAll && !this.popup && !this.closest('fuzzy-dialog');
    return [...(super.render() as Node[]), willFill ? this.#reserved : undefined];
  }

  /** @internal */
  protected override shownResult(): Search['result'] {
    return this.#isWaiting ? undefined : super.shownResult();
  }

  /** @internal Groups draw their own. */
  protected override hitsIn(result: Search['result']): Hit[] {
    return super.hitsIn(this.#surroundings.given?.groups ? undefined : result);
  }

  /** @internal */
  override stops(): Stop[] {
    return this.#surroundings.given?.stops() ?? this.rows;
  }

  /** @internal */
  protected override statusParts(): HTMLElement[] {
    return this.#understood.draw();
  }

  /** @internal */
  protected override rowKind(): typeof StandardRow {
    return this.#layouts.given?.Row ?? StandardRow;
  }

  /** @internal */
  protected override arrange(parts: PanelParts, rows: HTMLElement[]): (HTMLElement | false)[] {
    const drawn = this.#layouts.given?.arrange(parts, rows) ?? super.arrange(parts, rows);
    return this.#surroundings.given?.around(drawn, parts) ?? drawn;
  }

  /** @internal */
  protected needsSurroundings(): unknown {
    const { input, backend, allSettings } = this.search;
    const box = input as FuzzySearch | undefined;
    return (
      this.popup ||
      this.seeAll ||
      this.closest('fuzzy-dialog') ||
      (box?.valueField ?? box?.suggest) != null ||
      (backend as Sources | undefined)?.sources ||
      allSettings.rules?.some(({ goTo }) => goTo)
    );
  }

  #needsLayouts(): unknown {
    const { search } = this;
    const known = search.summary?.allFields;
    // A pattern for an address needs more than one for text does.
    const named = [
      ...namesIn(this.titleField ?? ''),
      ...namesIn(this.descriptionField ?? ''),
      this.linkField,
      this.imageField,
    ];
    return (
      this.layout ||
      search.allSettings.currency ||
      search.result?.hits[0]?.distance != null ||
      this.detailFields != null ||
      this.renderHit ||
      (known && named.some((field) => field && !known.includes(field))) ||
      this.querySelector(':scope>template,[slot^=hit-]') ||
      search.find('fuzzy-filter') ||
      search.find('fuzzy-sort')
    );
  }

  #holdBack(extending: Promise<unknown>): void {
    if (this.#extensionWait) return;
    this.#isWaiting = !this.rows.length;
    const timeout = new Promise((resolve) => setTimeout(resolve, EXTENSION_WAIT_MS));
    this.#extensionWait = Promise.race([extending, timeout]).then(() => {
      this.#isWaiting = false;
      this.requestUpdate();
    });
  }
}
