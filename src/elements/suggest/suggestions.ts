import { send } from '../../hub/events.js';
import { isOn } from '../../hub/options.js';
import { phrase, type Words } from '../display-wording.js';
import { create, fill, set } from '../dom.js';
import { Latest } from '../latest.js';
import type { Stop } from '../results/keyboard.js';
import type { FuzzyResults } from '../results/results.js';
import type { FuzzySearch } from '../search/search.js';
import { findCompletions } from './completions.js';
import { forget, recentSearches, remember } from './recent.js';

const RECENT_SHOWN = 5;

type Kind = 'recent' | 'own' | 'completion';

/** For `<fuzzy-search suggest>`: the rows above the results that offer a query. */
export class Suggestions {
  stops: Stop[] = [];
  readonly #completions: Latest<string[]>;
  /** Kept from one drawing to the next, since a new button would lose a click or the focus. */
  #rows = new Map<string, Stop>();
  readonly #lists = new Map<Kind, [section: HTMLElement, label: HTMLElement, list: HTMLElement]>();

  constructor(private readonly host: FuzzyResults) {
    this.#completions = new Latest(host);
  }

  /** The maker's own list. There is none where the box does not suggest. */
  get #own(): string[] | undefined {
    const { suggest, valueField } = (this.host.search.input ?? {}) as FuzzySearch;
    if (suggest == null || !isOn(`${suggest}`) || valueField) return undefined;
    return `${suggest}`.split(/\s*[,\n]\s*/).filter((text) => !/^\s*(true)?$/.test(text));
  }

  /** The visitor went through with the query, so it is worth offering again. */
  keepQuery(): void {
    const { search } = this.host;
    const query = search.request.query.trim();
    const isMiss = search.result?.query.trim() === query && !search.result.total && !search.result.goTo;
    if (this.#own && query && !isMiss) remember(search, query);
  }

  draw(words: Words): HTMLElement[] {
    const { search } = this.host;
    const { result, request } = search;
    const own = this.#own;
    const recent = own ? recentSearches(search) : [];
    const isTyping = !!request.query.trim();
    const completions = this.#completions.follow([result, !!own], async (signal) =>
      own && isTyping && result?.total ? findCompletions(search, [...recent, ...own], signal) : [],
    );
    const shownRecent = recent.slice(0, RECENT_SHOWN);
    const isRecent = (text: string): boolean => shownRecent.some((other) => other.toLowerCase() === text.toLowerCase());
    const lists: [Kind, string, string[]][] = isTyping
      ? [['completion', words.suggestions, completions ?? []]]
      : [
          ['recent', words.recent, shownRecent],
          ['own', words.suggestions, own?.filter((text) => !isRecent(text)) ?? []],
        ];

    const old = this.#rows;
    this.#rows = new Map();
    const sections = lists.flatMap(([kind, name, texts]) => {
      const rows = [...new Set(texts)].map((text) => {
        const row = old.get(kind + text) ?? this.#createRow(kind, text);
        this.#rows.set(kind + text, row);
        row.element.querySelector('.close')?.setAttribute('aria-label', phrase(words.forget, text));
        return row.element;
      });
      return rows.length ? this.#drawList(kind, name, rows) : [];
    });
    this.stops = [...this.#rows.values()];
    return sections;
  }

  #drawList(kind: Kind, name: string, rows: HTMLElement[]): HTMLElement {
    if (!this.#lists.has(kind)) {
      const label = create('div', {
        class: 'label',
        part: 'label',
        'aria-hidden': 'true',
        hidden: kind === 'completion',
      });
      const list = create('ul', { role: 'list' });
      this.#lists.set(kind, [
        create('div', { class: `offers ${kind}`, part: 'suggestions' }, label, list),
        label,
        list,
      ]);
    }
    const [section, label, list] = this.#lists.get(kind)!;
    set(label, {}, name);
    fill(set(list, { 'aria-label': name }), rows);
    return section;
  }

  #createRow(kind: Kind, text: string): Stop {
    const click = (): void => this.#take(text);
    const control = create('button', { class: 'main', part: 'suggestion', click }, create('bdi', {}, text));
    const remove = (): void => {
      const { search } = this.host;
      search.input?.focus();
      forget(search, text);
      search.notify();
    };
    const keydown = (event: KeyboardEvent): void => {
      if (kind !== 'recent' || event.key !== 'Delete') return;
      event.preventDefault();
      remove();
    };
    const button = kind === 'recent' ? create('button', { class: 'close', part: 'forget', click: remove }) : '';
    return { control, element: create('li', { keydown }, control, button) };
  }

  #take(query: string): void {
    const { search } = this.host;
    const box = search.input as FuzzySearch;
    box.focus();
    send(box, 'fuzzy-query', { index: search.index, query });
    this.keepQuery();
  }
}
