import type { PropertyDeclarations, PropertyValues } from 'lit';
import { send } from '../../hub/events.js';
import { getSearch, newIndex } from '../../hub/hub.js';
import { isOn, type SearchOptions } from '../../hub/options.js';
import type { Request } from '../../hub/search.js';
import { Extension } from '../extension.js';
import { optionProperties } from './attributes.js';
import { SearchBox, sourceIn } from './box.js';
import type { Picker } from './picker.js';

/**
 * The search box. It names the data and the settings, and asks a query at each keystroke.
 *
 * @tag fuzzy-search
 *
 * @attr {string} src - The URL of a data file, a feed, a supported service or the site's sitemap.
 * @attr {string} from - A selector for a list, table or cards on the page, to search in place of a file.
 * @attr {boolean} in-place - With `from`: filter and reorder those very elements. The default when there is no `<fuzzy-results>`.
 * @attr {string} encoding - The file's character set, such as `shift_jis`, where it is not detected.
 * @attr {boolean} no-cache - Keep no copy of the data on the visitor's device.
 * @attr {'client' | 'api' | 'typesense' | 'meilisearch'} mode - What answers queries. Default `client`.
 * @attr {string} endpoint - The URL of the server or hosted engine.
 * @attr {string} search-key - A search-only key for the endpoint. Every visitor can read it.
 * @attr {string} semantic - Also find records by meaning: `small` for our table, or the URL of a model.
 * @attr {string} config - Settings as JSON, or the URL of a JSON file. Single attributes win over it.
 * @attr {number} debounce - Milliseconds to wait after a keystroke. By default 0, or 180 when answers are slow or remote.
 * @attr {boolean} lazy - Fetch the data only when the box is first approached. For dialogs and header boxes.
 * @attr {string} fields - The fields to search: names or dotted paths. Detected by default.
 * @attr {string} field-weights - How much each field counts: `{"title": 3}`. By default the first counts 2 and the others 1.
 * @attr {string} exact-fields - Fields such as codes and SKUs, in which no typo is forgiven.
 * @attr {number} fuzziness - From 0 (no typos) to 1 (most lenient). Default 0.65.
 * @attr {'true' | 'false'} prefix-boost - Words that start with what was typed rank higher. Default `true`.
 * @attr {'true' | 'false'} substring - Also match inside words. Default `true`.
 * @attr {string} synonyms - Words that mean the same. In a page, also the URL of a CSV or JSON file of them.
 * @attr {string} synonym-map - Synonyms as lines of text: `sofa, couch` is a group, and `tv => television` works one way.
 * @attr {string} stopwords - Words that need not match, though a record that has them ranks higher.
 * @attr {string} language - Whose common words, endings and number words apply, such as `de`. By default the page's `lang`.
 * @attr {'words' | 'letters'} matching - `letters` finds letters in order, for file names and commands. Default `words`.
 * @attr {'strict' | 'lenient'} letter-spread - In letter matching, `lenient` accepts letters however they are scattered. Default `strict`.
 * @attr {boolean} prefer-end - In letter matching, prefer matches near the end.
 * @attr {'insensitive' | 'smart' | 'sensitive'} letter-case - `smart` minds case when the query has a capital. While case is minded, joined words, split words and initials do not match. Default `insensitive`.
 * @attr {'auto' | 'all' | 'any'} required-words - `auto`, the default, needs the key words and then adds partial matches. `all` needs every word, and `any` one key word.
 * @attr {boolean} operators - Read `"phrase"`, `!not` and the other operators in queries.
 * @attr {boolean} show-all - An empty query lists every record.
 * @attr {number} min-score - Leave out hits that score lower, from 0 to 1.
 * @attr {number} max-results - How many results to show at first. Default 10.
 * @attr {string} filters - Values or ranges that records must have: `{"price": {"max": 20}}`.
 * @attr {'true' | 'false'} understand - Read "under $50", "cheapest", "in stock" or "today" in a query as a filter or an order. Default `true`.
 * @attr {string} currency - Shows bare prices as money, in the page's language: `USD`.
 * @attr {string} columns - Overrules what columns were taken for: `{"Ref": "code", "Added": "day-first"}`.
 * @attr {string} near - Lists the nearest records first: `{"lat": 51.5, "lng": -0.12}`.
 * @attr {string} counts - Fields whose values are counted over all matches, in the result's `counts`.
 * @attr {string} sort - A field to order results by; `-price` is descending. Records without a value come last.
 * @attr {string} tie-break - As `sort`, for results with equal scores.
 * @attr {string} boost - A field of amounts or dates whose larger values lift a record among near-equal matches, such as `popularity`.
 * @attr {boolean} keep-order - List results in the data's own order.
 * @attr {string} pins - The ids of records to put first for a query, whether or not they match: `{"sale": [12, 7]}`. Filters still apply.
 * @attr {string} rules - Pin, hide, offer a page or filter, for queries that have certain words: `[{"when": "returns", "goTo": "/returns"}]`.
 * @attr {string} id-field - The field that rules, pins and updates know a record by. Default `id`, or else the first searched field.
 * @attr {string} children-field - The field that holds a record's children, for tree data.
 * @attr {number} max-index-records - The most records that a page indexes. Default 5,000; `createIndex` and the server have no limit.
 * @attr {string} telemetry - Record searches: on the `device`, through the page's own `analytics`, or at a URL.
 * @attr {boolean} anonymize - With `telemetry`: first strip e-mail addresses, runs of five or more digits and the chosen result's title.
 * @attr {string} name - The name under which a form submits the query.
 *
 * @prop {unknown} data - Records in any supported shape, JSON or CSV text, or a URL.
 * @prop {(texts: string[]) => Promise<ArrayLike<number>[]>} embed - Turns texts into vectors, to also find records by meaning.
 *
 * @fires {FuzzyEventMap['fuzzy-query']} fuzzy-query - The query changed. Has `query`, and may have `settings` for that query.
 * @fires {FuzzyEventMap['fuzzy-results']} fuzzy-results - The newest query was answered. Has `query`, `hits`, `total` and `latency`, and may have `partial`, `correction`, `understood` and `counts`.
 * @fires {FuzzyEventMap['fuzzy-progress']} fuzzy-progress - More of the data has arrived. Has `loaded` and `total`, which is 0 while unknown.
 * @fires {FuzzyEventMap['fuzzy-ready']} fuzzy-ready - The data is searchable. Has `count`, `fields` and `warnings`.
 * @fires {FuzzyEventMap['fuzzy-error']} fuzzy-error - Something failed. Has `code` and `message`, which names the cause and the fix, and also goes to the console.
 *
 * @csspart field - The frame around the icon, the input and the clear button.
 * @csspart icon - The magnifying glass.
 * @csspart input - The native input.
 * @csspart clear - The clear button.
 * @csspart shortcut - The hint that names the shortcut.
 * @csspart progress - The loading bar.
 * @csspart error - An error message.
 * @csspart retry - The "Try again" button, when the data or a server fails.
 * @csspart note - Warnings about the data, and the count of a list that is filtered in place.
 * @csspart understood - Beside that count, words of the query that were read as a filter or an order. Pressing it searches for them instead.
 *
 * @cssprop --fuzzy-accent - The focus ring and the loading bar.
 * @cssprop --fuzzy-surface - The background of the box.
 * @cssprop --fuzzy-border - The colour of borders.
 * @cssprop --fuzzy-muted - The placeholder, the icon and notes.
 * @cssprop --fuzzy-hover - The background of a button under the pointer.
 * @cssprop [--fuzzy-radius=0.75em] - How round corners are.
 */
export class FuzzySearch extends SearchBox {
  static override properties: PropertyDeclarations = {
    ...optionProperties,
    valueField: { attribute: 'value-field' },
    required: { converter: isOn },
    shortcut: {},
    suggest: {},
    urlParam: { attribute: 'url-param' },
  };

  /** The form needs a query or, in a picker, a chosen record. */
  declare required?: boolean;
  /** Makes the box a picker: it shows the chosen record's title, and its form submits this field or pattern. */
  declare valueField?: string;
  /** A key that focuses the box from anywhere: `/`, or `mod+k` for Ctrl+K and ⌘K. */
  declare shortcut?: string;
  /** Offers recent searches, which stay on the device, and completions. Its value, `mugs, gift cards`, is a list for the empty box. */
  declare suggest?: string | boolean;
  /** A URL parameter, such as `q`, that keeps the query, filters and sort for Back and shared links. */
  declare urlParam?: string;
  /** @internal The search that a box with data and no `index` has taken for itself. */
  declare claimed?: string;
  /** @internal Whether a picker holds a record. */
  declare isPicked?: boolean;

  readonly #urlParam = new Extension(this, 'views', ({ urlParam }) => this.addController(urlParam(this)));
  readonly #picker: Extension<'popups', Picker> = new Extension(this, 'popups', ({ Picker }) => new Picker(this));
  readonly #shortcut = new Extension(this, 'popups', ({ shortcut }) => this.addController(shortcut(this)));
  readonly #page: Extension<'page', () => HTMLElement | undefined> = new Extension(this, 'page', ({ inPlaceNote }) =>
    inPlaceNote(this),
  );
  readonly #log = new Extension(this, 'log', ({ telemetry }) => this.addController(telemetry(this)));
  /** What the visitor had asked for when the box left the page. */
  #left?: Request;

  constructor() {
    super();
    for (const name of ['pointerenter', 'focusin']) this.addEventListener(name, () => this.search.wake());
  }

  override disconnectedCallback(): void {
    this.#left = this.search.request;
    super.disconnectedCallback();
  }

  /** @internal */
  override formResetCallback(): void {
    super.formResetCallback();
    this.#picker.given?.reset();
  }

  protected override update(changed: PropertyValues): void {
    if (!this.hasUpdated) this.#adoptFallback();
    this.input.required = !!this.required;
    super.update(changed);
    if (!this.isConnected) return;
    this.#restoreChoices();
    // Sources bring their own copy of this, and are known only once the page has been read.
    if (this.urlParam && (this.src || document.readyState !== 'loading') && !this.querySelector('fuzzy-source'))
      this.#urlParam.fetch();
    if (this.valueField) this.#picker.fetch();
    if (this.shortcut) this.#shortcut.fetch();
    if (this.search.options?.from) this.#page.fetch(true);
    // Visitors lose nothing without the log.
    if (this.hasAttribute('telemetry')) this.#log.fetch(true);
    this.#validate();
  }

  /** @internal A list that is filtered in place has no count of its own. */
  protected override note(): HTMLElement | undefined {
    return this.querySelector('fuzzy-source') ? undefined : (this.#page.given?.() ?? super.note());
  }

  /** @internal A second snippet with other records gets a search of its own, and so does a second picker. */
  protected override claim(options: SearchOptions): void {
    const { owner, options: taken } = getSearch();
    const isTaken = owner?.isConnected && owner !== this && (this.valueField || sourceIn(taken!) !== sourceIn(options));
    if (this.index != null || !sourceIn(options)) this.claimed = undefined;
    else this.claimed ??= isTaken ? newIndex() : '';
    this.membership.hostUpdate();
  }

  /** A search starts afresh once all of its elements have gone, so a box that returns brings the choices back. */
  #restoreChoices(): void {
    const { index, request } = this.search;
    const { filters, sort } = this.#left ?? {};
    this.#left = undefined;
    if ((filters || sort) && !request.filters && !request.sort)
      queueMicrotask(() => send(this, 'fuzzy-refine', { index, filters, sort }));
  }

  /** A native input inside the tag works until the script comes. The box carries on from where that was. */
  #adoptFallback(): void {
    const fallback = this.querySelector<HTMLInputElement>('input:not([type=hidden])');
    if (!fallback) return;
    if (fallback.value !== fallback.defaultValue) this.value = fallback.value;
    if (fallback.matches(':focus')) queueMicrotask(() => this.focus());
    fallback.disabled = true;
  }

  /** A picker's add-on takes this over. Until it has, typed text is no choice, and the form must not send it. */
  #validate(): void {
    const badInput = !!this.valueField && this.value !== (this.getAttribute('value') ?? '');
    const { validity, validationMessage } = this.input;
    const flags = { valueMissing: validity.valueMissing, badInput };
    this.internals.setValidity(flags, validationMessage || this.wording.choose, this.input);
  }
}
