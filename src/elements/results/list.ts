import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from 'lit';
import type { Hit } from '../../engine/types.js';
import { styles } from './styles.js';
import { send } from '../../hub/events.js';
import { isOn } from '../../hub/options.js';
import type { Search } from '../../hub/search.js';
import { create, fill, set } from '../dom.js';
import { theme } from '../theme.js';
import { isComposing } from '../keys.js';
import { VisitorElement } from '../visitor-element.js';
import { hasFocus, moveFocus, type Stop } from './keyboard.js';
import { Row } from './row.js';

/** @internal */
export type PanelParts = Record<'status' | 'list' | 'more', HTMLElement> & { empty: HTMLElement | false };

const DEFAULT_PAGE_SIZE = 10;

/** The list of results, as far as the lite script has it. */
export class ResultList extends VisitorElement {
  static readonly tag: string = 'fuzzy-results';
  static override styles: CSSResultGroup = [theme, styles];
  static override properties: PropertyDeclarations = {
    titleField: { attribute: 'title-field' },
    descriptionField: { attribute: 'description-field' },
    linkField: { attribute: 'link-field' },
    linkTarget: { attribute: 'link-target' },
    showAll: { attribute: 'show-all', converter: isOn },
  };

  /** The field to show as the title, or a pattern such as `{{First}} {{Last}}`. Detected by default. */
  declare titleField?: string;
  /** The field to show under the title, or a pattern. Detected by default; empty for none. */
  declare descriptionField?: string;
  /** The field that holds the link, or a pattern such as `/products/{{slug}}`. Detected by default; empty for none. */
  declare linkField?: string;
  /** Where links open, as an `<a>`'s `target`: `_blank`, or `_top` from inside a frame. */
  declare linkTarget?: string;
  /** List every record while the query is empty. */
  declare showAll?: boolean;

  /** @internal */
  rows: Row[] = [];
  /** The row to focus once "Show more" has brought it. */
  #awaited?: number;
  #listsAll = false;

  readonly #count = create('span');
  readonly #correction = create('button', { class: 'action', part: 'correction', click: () => this.#correct() });
  readonly #status = create('div', { class: 'status', part: 'status' });
  readonly #list = create('ul', { part: 'list', role: 'list' });
  readonly #more = create('button', { class: 'more action', part: 'more', click: () => this.#showMore() });
  readonly #none = create('span', { class: 'title' });
  readonly #hint = create('span', { class: 'detail' });
  readonly #empty = create('slot', { name: 'empty', part: 'empty' }, this.#none, ' ', this.#hint);
  /** @internal */
  readonly panel = create('div', {
    part: 'panel',
    keydown: (event: KeyboardEvent) => moveFocus(event, this.stops(), this.search.input),
    slotchange: () => this.requestUpdate(),
  });

  override connectedCallback(): void {
    super.connectedCallback();
    // Asks for the whole list again.
    this.#listsAll = false;
    this.listen('keydown', (event) => this.#takeInputKey(event));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.rows.forEach((row) => row.remove?.());
  }

  /** @internal */
  stops(): Stop[] {
    return this.rows;
  }

  /** @internal Returns whether the page let the choice stand. */
  select(hit: Hit, event: Event): boolean {
    const stands = send(this, 'fuzzy-select', this.about(hit));
    if (!stands) event.preventDefault();
    return stands;
  }

  protected override update(changed: PropertyValues): void {
    const { search } = this;
    const focused = hasFocus(this) && ((this.shadowRoot!.activeElement ?? this.querySelector(':focus')) as HTMLElement);
    super.update(changed);

    const awaited = search.request.limit && this.rows[this.#awaited!];
    if (awaited) {
      this.#awaited = undefined;
      awaited.control.focus();
    } else if (focused && !hasFocus(this)) {
      // Moving a node takes its focus away, and removing it would leave a keyboard user nowhere.
      const row = this.rows.find(({ hit }) => hit.index === search.focused?.index);
      (focused.isConnected ? focused : (row?.control ?? search.input))?.focus({ preventScroll: true });
    }
    // A search that is yet to load will ask for itself.
    if (this.#listsAll !== !!this.showAll && search.summary) queueMicrotask(() => search.run());
    this.#listsAll = !!this.showAll;
  }

  protected render(): unknown {
    const { search } = this;
    const result = this.shownResult();
    this.#drawRows(this.hitsIn(result));
    this.#drawPanel(result);
    const hasBox = search.members.has(search.input as never);
    return [this.panel, ...(hasBox ? [] : [this.errorLine.draw(), ...this.announcer.regions])];
  }

  /** @internal */
  protected shownResult(): Search['result'] {
    return this.isConnected ? this.search.result : undefined;
  }

  /** @internal */
  protected hitsIn(result: Search['result']): Hit[] {
    return result?.hits ?? [];
  }

  /** @internal What stands beside the count. */
  protected statusParts?(): HTMLElement[];

  /** @internal */
  protected rowKind(): new (host: never) => Row {
    return Row;
  }

  /** @internal Puts the rows in place, and gives what the panel holds. */
  protected arrange(parts: PanelParts, rows: HTMLElement[]): (HTMLElement | false)[] {
    fill(parts.list, rows);
    return Object.values(parts);
  }

  #drawRows(hits: Hit[]): void {
    const Kind = this.rowKind();
    const old = new Map(this.rows.map((row) => [row.hit.index, row]));
    this.rows = hits.map((hit) => {
      const kept = old.get(hit.index);
      const row = kept?.constructor === Kind ? kept : new Kind(this as never);
      if (row === kept) old.delete(hit.index);
      row.draw(hit);
      return row;
    });
    old.forEach((row) => row.remove?.());
  }

  #drawPanel(result: Search['result']): void {
    const { wording, search } = this;
    const rows = this.rows.map((row) => row.element);
    const { query = '', total = 0, partial, correction } = result ?? {};
    const empty = !result?.hits.length && !!query.trim();
    set(this.#none, {}, wording.none(query));
    set(this.#hint, {}, wording.noneHint);
    fill(this.#status, [
      set(this.#count, { hidden: empty }, partial ? wording.partial : wording.count(total)),
      ...(this.statusParts?.() ?? []),
      correction && set(this.#correction, {}, wording.didYouMean(correction)),
    ]);
    const parts: PanelParts = { status: this.#status, list: this.#list, more: this.#more, empty: empty && this.#empty };
    set(this.#list, { 'aria-label': wording.results, hidden: empty });
    set(this.#more, { hidden: rows.length >= total }, wording.more);
    set(this.panel, { hidden: !rows.length && !empty, 'aria-busy': search.isBusy && 'true' });
    this.rows.forEach((row, at) => set(row.control, { 'aria-description': `${at + 1} ${wording.of} ${total}` }));
    fill(this.panel, this.arrange(parts, rows));
  }

  #takeInputKey(event: KeyboardEvent): void {
    const input = this.search.input as HTMLInputElement;
    if (event.defaultPrevented || isComposing(event) || !event.composedPath().includes(input)) return;
    // In a form, Enter submits it. Elsewhere it leads to the results, which also puts a phone's keyboard away.
    const [first] = this.stops();
    if (first && (event.key === 'ArrowDown' || (event.key === 'Enter' && !input.form))) {
      event.preventDefault();
      first.control.focus();
    }
  }

  #correct(): void {
    const { index, result } = this.search;
    const input = this.search.input as HTMLInputElement | undefined;
    const query = result!.correction!;
    input?.focus();
    if (input) input.value = query;
    send(input ?? this, 'fuzzy-query', { index, query });
  }

  #showMore(): void {
    const { index, draft, settings } = this.search;
    this.#awaited = this.rows.length;
    const limit = this.#awaited + (draft?.maxResults ?? settings.maxResults ?? DEFAULT_PAGE_SIZE);
    send(this, 'fuzzy-refine', { index, limit });
  }

  /** @internal */
  protected about(hit: Hit): { index: string; query: string; hit: Hit } {
    return { index: this.search.index, query: this.search.result?.query ?? '', hit };
  }
}
