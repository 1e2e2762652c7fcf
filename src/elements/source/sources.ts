import type { Backend, LoadListener, Source, Summary } from '../../backends/backend.js';
import { FuzzyError } from '../../engine/errors.js';
import type { Explanation, QuerySettings, SearchResult, Settings } from '../../engine/types.js';
import type { Search } from '../../hub/search.js';
import { isFloating } from '../results/popup.js';
import type { FuzzyResults } from '../results/results.js';
import type { FuzzySearch } from '../search/search.js';
import { urlParam } from '../search/url-param.js';
import { inSource, merge, type Answer } from './merge.js';
import type { FuzzySource } from './source.js';

/** The settings of a box that name no field, and so can hold for all of its sources. */
const SHARED =
  /^(fuzziness|prefixBoost|substring|synonyms|synonymMap|stopwords|language|requiredWords|minScore|understand|currency|rules|showAll|max\w+)$/;
/** Groups are drawn together if their answers come within this time. One that is known to be slower is not waited for. */
const PATIENCE_MS = 350;
const FLOATING_GROUP_SIZE = 3;
const PAGE_GROUP_SIZE = 6;

const sharedIn = (settings: Settings = {}): Settings =>
  Object.fromEntries(Object.entries(settings).filter(([name]) => SHARED.test(name)));

const hasFailed = ({ summary, options, loadError, queryError, faults }: Search): boolean =>
  !!(queryError || (!summary && loadError) || (!options && faults[0]));

/** The backend of a box that has several sources. Each is a search of its own, which this asks and listens to. */
export class Sources implements Backend {
  readonly remote = false;
  /** In the order of their tags. */
  sources: FuzzySource[] = [];
  /** The box's settings that its sources follow. None until the box loads, which a `lazy` one puts off. */
  inherited?: Settings;
  /** Those behind the result that the box has. */
  answers: Answer[] = [];

  readonly #box: FuzzySearch;
  #listener?: LoadListener;
  /** The query and the settings that each source was last asked. */
  readonly #asked = new Map<FuzzySource, { key: string; before: unknown }>();
  /** Each is called when a source has news, and says whether its wait is over. */
  readonly #waits = new Set<() => boolean>();
  /** What the box was last told of each source. */
  #told: { summaries: unknown[]; results?: unknown[] } = { summaries: [] };

  private constructor(box: FuzzySearch) {
    this.#box = box;
    box.addController(urlParam(box));
    for (const name of ['pointerenter', 'focusin']) box.addEventListener(name, () => this.#wake());
  }

  static of(box: FuzzySearch): Sources {
    return box.backend instanceof Sources ? box.backend : (box.backend = new Sources(box));
  }

  /** What the box's log is kept under, on every page of the site. */
  get address(): string {
    return this.sources.map(({ name }) => name).join();
  }

  add(source: FuzzySource): this {
    const tags = [...this.#box.querySelectorAll('*')];
    this.sources = [...this.sources, source].sort((a, b) => tags.indexOf(a) - tags.indexOf(b));
    return this;
  }

  remove(source: FuzzySource): void {
    this.sources = this.sources.filter((other) => other !== source);
    this.answers = [];
    this.#asked.delete(source);
    queueMicrotask(() => this.hear());
  }

  /** The search of the source that gave a record. */
  holderOf(record: unknown): Search | undefined {
    return this.sources.find(({ search }) => search.result?.hits.some(({ item }) => item === record))?.search;
  }

  /** A source has changed. */
  hear(): void {
    const isAwaited = this.#waits.size > 0;
    for (const isOver of this.#waits) if (isOver()) this.#waits.delete(isOver);
    const { summaries, results } = this.#told;
    const differ = (told: unknown[], now: unknown[]): boolean =>
      told.length !== now.length || told.some((each, at) => each !== now[at]);
    if (!this.#listener) return;
    if (differ(summaries, this.#summaries())) this.#listener.changed?.(this.#summarise());
    else if (!isAwaited && results && differ(results, this.#results())) void this.#box.search.run();
  }

  /** The box is searchable as soon as one source is. */
  async load(own: Source | undefined, settings: Settings, listener?: LoadListener): Promise<Summary> {
    if (own) {
      const message = 'A box with sources has no data of its own. Move its src into one more <fuzzy-source>.';
      listener?.warn?.(new FuzzyError('bad-setting', message));
    }
    this.#listener = undefined;
    const inherited = sharedIn(settings);
    if (JSON.stringify(inherited) !== JSON.stringify(this.inherited)) this.inherited = inherited;
    for (const source of this.sources) {
      if (source.search.loadError) source.search.load().catch(() => {});
      source.requestUpdate();
    }
    await Promise.all(this.sources.map(({ updateComplete }) => updateComplete));
    // A sitemap waits for a visitor, unless there is nothing else to wait for.
    if (!this.sources.some(({ search }) => search.progress ?? search.summary)) this.#wake();
    await this.#until(() => this.#summaries().some(Boolean) || this.sources.every(({ search }) => hasFailed(search)));
    if (!this.#summaries().some(Boolean)) throw this.#failure();
    this.#listener = listener;
    return this.#summarise();
  }

  async search(query: string, settings: QuerySettings = {}, signal?: AbortSignal): Promise<SearchResult> {
    const { request, querySettings } = this.#box.search;
    const isShown = query === request.query && JSON.stringify(settings) === JSON.stringify(querySettings);
    if (isShown) return this.#follow(query, sharedIn(settings), signal);
    const asking = this.sources.map(async ({ search, name: label }, place) => {
      const own = search.settingsFor({ query, settings: sharedIn(settings) });
      const result = search.summary && (await search.backend!.search(query, own, signal).catch(() => {}));
      return result ? [{ place, label, result }] : [];
    });
    return merge((await Promise.all(asking)).flat());
  }

  async explain(query: string, index: number, settings?: QuerySettings): Promise<Explanation> {
    const [place, own] = inSource(index);
    const search = await this.sources[place]?.search.ready();
    if (!search) throw new FuzzyError('bad-index', `There is no record ${index}. Pass a hit's index.`);
    return search.backend!.explain(query, own, { ...search.querySettings, ...sharedIn(settings) });
  }

  /** Each source is freed when its own tag leaves the page. */
  dispose(): void {
    this.#listener = undefined;
  }

  /** Asks every source for the page to show, and gives what has come in time. The rest makes the box ask again. */
  async #follow(query: string, settings: Settings, signal?: AbortSignal): Promise<SearchResult> {
    const start = performance.now();
    const prompt = this.sources.filter(({ search }) => search.summary && (search.result?.latency ?? 0) < PATIENCE_MS);
    const awaited = prompt.filter(({ search }) => !search.isBusy);
    this.sources.forEach((source) => this.#ask(source, query, settings));
    const isSettled = (source: FuzzySource): boolean => !!this.#resultOf(source) || hasFailed(source.search);
    const timer = setTimeout(() => this.hear(), PATIENCE_MS + 1);
    await this.#until(() => {
      if (signal?.aborted || this.sources.every(isSettled)) return true;
      // "No results" is said only when every source has said so.
      const hasFound = this.sources.some((source) => this.#resultOf(source)?.total);
      return hasFound && (awaited.every(isSettled) || performance.now() - start > PATIENCE_MS);
    });
    clearTimeout(timer);
    signal?.throwIfAborted();
    this.#told.results = this.#results();
    this.answers = this.sources.flatMap((source, place) => {
      const result = this.#resultOf(source);
      return result ? { place, label: source.name, result } : [];
    });
    if (!this.answers.length && this.sources.length) throw this.#failure();
    return merge(this.answers);
  }

  #ask(source: FuzzySource, query: string, shared: Settings): void {
    const { search } = source;
    const lists = this.#box.search.all('fuzzy-results') as FuzzyResults[];
    const usualSize = lists.every(isFloating) ? FLOATING_GROUP_SIZE : PAGE_GROUP_SIZE;
    const hasSize = search.draft?.maxResults ?? search.settings.maxResults ?? this.inherited?.maxResults;
    const settings = { ...(hasSize == null && { maxResults: usualSize }), ...shared };
    const key = JSON.stringify([query, settings]);
    if (key === this.#asked.get(source)?.key && search.request.query === query) return;
    this.#asked.set(source, { key, before: search.result });
    search.typeIn(this.#box.search.input ?? this.#box);
    search.ask(query, source, settings);
  }

  /** Its answer to what it was last asked, once that has come. */
  #resultOf(source: FuzzySource): SearchResult | undefined {
    const { result, request } = source.search;
    return result?.query === request.query && result !== this.#asked.get(source)?.before ? result : undefined;
  }

  #results(): unknown[] {
    return this.sources.map((source) => this.#resultOf(source) ?? hasFailed(source.search));
  }

  #summaries(): (Summary | undefined)[] {
    return this.sources.map(({ search }) => search.summary);
  }

  #summarise(): Summary {
    const summaries = (this.#told.summaries = this.#summaries());
    const named = (key: 'fields' | 'allFields'): string[] => [...new Set(summaries.flatMap((one) => one?.[key] ?? []))];
    return {
      count: summaries.reduce((sum, one) => sum + (one?.count ?? 0), 0),
      fields: named('fields'),
      allFields: named('allFields'),
      roles: {},
      warnings: this.sources.flatMap(
        ({ name, search }) => search.summary?.warnings.map((text) => `${name}: ${text}`) ?? [],
      ),
    };
  }

  #failure(): unknown {
    const [{ search }] = this.sources;
    return search.queryError ?? search.loadError ?? search.faults[0];
  }

  #wake(): void {
    for (const { search } of this.sources) search.wake();
  }

  #until(isOver: () => boolean): Promise<void> {
    return new Promise((resolve) => {
      const wait = (): boolean => isOver() && (resolve(), true);
      if (!wait()) this.#waits.add(wait);
    });
  }
}
