import type { Backend, LoadListener, Source, Summary } from '../backends/backend.js';
import { FuzzyError } from '../engine/errors.js';
import type { Explanation, QuerySettings, SearchResult, Settings } from '../engine/types.js';
import { Blender } from './blend.js';
import { listPacked } from './list-packed.js';
import type { Meanings, QueryMeaning } from './meanings.js';
import { findModelMeanings } from './model-meanings.js';
import { openModel, type Model } from './model.js';
import { fetchTable } from './table/fetch-table.js';
import { findTableMeanings, hasTable } from './table/table-meanings.js';
import { SMALL, type Embed, type SemanticOptions } from './types.js';
import type { KnownVectors } from './vector-cache.js';

/** Word matches wait no longer than this for a query's vector. */
const PATIENCE_MS = 400;
const REMEMBERED_QUERIES = 100;

interface Loaded {
  source: Source | undefined;
  settings: Settings;
  listener: LoadListener | undefined;
  summary: Summary;
}

function cacheKeyOf({ source, summary }: Loaded): string | undefined {
  if (source && 'url' in source) return source.cache === false ? undefined : `${source.url} ${summary.fields}`;
  return `${globalThis.location?.pathname} ${summary.fields}`;
}

class SemanticBackend implements Backend {
  readonly remote: boolean;
  readonly records: Backend['records'];
  #loaded?: Loaded;
  #blender?: Blender;
  #known?: KnownVectors;
  #model?: Model;
  #job?: AbortController;
  #loads = 0;
  /** The text whose meaning was last asked for. */
  #latestQuery?: string;
  readonly #queryMeanings = new Map<string, Promise<QueryMeaning | undefined>>();

  constructor(
    private readonly backend: Backend,
    private readonly options: SemanticOptions,
  ) {
    this.remote = backend.remote;
    this.records = backend.records?.bind(backend);
  }

  async load(source: Source | undefined, settings: Settings, listener?: LoadListener): Promise<Summary> {
    const number = ++this.#loads;
    const start = (summary: Summary): void =>
      void this.#prepare({ source: source ?? this.#loaded?.source, settings, listener, summary });
    const changed = (summary: Summary): void => {
      start(summary);
      listener?.changed?.(summary);
    };
    const summary = await this.backend.load(source, settings, { ...listener, changed });
    if (number === this.#loads) start(summary);
    return summary;
  }

  async search(query: string, settings: QuerySettings = {}, signal?: AbortSignal): Promise<SearchResult> {
    this.#latestQuery = undefined;
    const blender = this.#blender;
    const found = await this.backend.search(query, settings, signal);
    if (!blender || signal?.aborted) return found;
    const blended = await blender.extend(found, query, settings);
    // Other records may have come meanwhile.
    return blender === this.#blender ? blended : found;
  }

  explain(query: string, index: number, settings: QuerySettings = {}): Promise<Explanation> {
    return (this.#blender ?? this.backend).explain(query, index, settings);
  }

  dispose(): void {
    this.#loads++;
    this.#job?.abort();
    this.#model?.close();
    this.#loaded = this.#blender = this.#known = this.#model = undefined;
    this.backend.dispose();
  }

  #embedder(): Embed {
    const { embed, model, runtime } = this.options;
    if (embed) return embed;
    if (!model) throw new Error('it needs "small", the URL of a model or an embed function');
    return (this.#model ??= openModel(model, runtime)).embed;
  }

  #report(error: unknown): void {
    const cause = error instanceof Error ? error.message.replace(/\.$/, '') : String(error);
    this.options.report?.(
      new FuzzyError('semantic-failed', `Search by meaning is off: ${cause}. Ordinary search still works.`),
    );
  }

  async #findMeanings(loaded: Loaded, signal: AbortSignal): Promise<Meanings | undefined> {
    const { summary, settings, listener } = loaded;
    const { embed, model, cache = true } = this.options;
    if (!this.records) {
      throw new Error(
        'it needs the records in the page, and these are on a server. Start that with --semantic instead',
      );
    }
    const held = await this.records();
    const records = summary.count && !held.length ? await listPacked(this.backend, summary, settings) : held;
    if (!embed && model?.trim().toLowerCase() === SMALL) {
      if (!hasTable(settings.language)) return undefined;
      return findTableMeanings(await fetchTable(cache), { records, fields: summary.fields, signal });
    }
    // A model must not be started for a search that has been closed meanwhile.
    signal.throwIfAborted();
    const meanings = await findModelMeanings({
      embed: this.#embedder(),
      records,
      fields: summary.fields,
      cacheKey: cache ? cacheKeyOf(loaded) : undefined,
      known: this.#known,
      progress: (done, total) => listener?.progress?.(done, total),
      signal,
    });
    this.#known = meanings.known;
    return { ...meanings, meaningOf: (query) => this.#meaningInTime(query, meanings) };
  }

  /** Runs in the background. Until it ends, words alone are searched. */
  async #prepare(loaded: Loaded): Promise<void> {
    this.#job?.abort();
    const { signal } = (this.#job = new AbortController());
    const { summary, settings, listener } = (this.#loaded = loaded);
    this.#blender = undefined;
    try {
      const meanings = await this.#findMeanings(loaded, signal);
      if (signal.aborted) return;
      this.#blender = meanings && new Blender(this.backend, meanings, settings, this.options.minSimilarity);
      listener?.changed?.(summary);
    } catch (error) {
      if (signal.aborted) return;
      // The next load starts afresh, in case the fault has passed.
      this.#model?.close();
      this.#model = undefined;
      this.#report(error);
    }
  }

  /** Gives up on a slow vector, and has the query asked again if it comes while it is still wanted. */
  async #meaningInTime(query: string, meanings: Meanings): Promise<QueryMeaning | undefined> {
    this.#latestQuery = query;
    const meaning = this.#meaningOf(query, meanings);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<'late'>((resolve) => (timer = setTimeout(resolve, PATIENCE_MS, 'late')));
    const first = await Promise.race([meaning, late]);
    clearTimeout(timer);
    if (first !== 'late') return first;
    void meaning.then((arrived) => {
      if (arrived && query === this.#latestQuery) this.#loaded?.listener?.changed?.(this.#loaded.summary);
    });
    return undefined;
  }

  #meaningOf(query: string, meanings: Meanings): Promise<QueryMeaning | undefined> {
    if (!this.#queryMeanings.has(query)) {
      if (this.#queryMeanings.size >= REMEMBERED_QUERIES) this.#queryMeanings.clear();
      const meaning = meanings.meaningOf(query).catch((error: unknown) => {
        this.#queryMeanings.delete(query);
        this.#report(error);
        return undefined;
      });
      this.#queryMeanings.set(query, meaning);
    }
    return this.#queryMeanings.get(query)!;
  }
}

/** Adds records that are similar in meaning to a backend's word matches, and orders a sentence's by both. */
export function withSemantic(backend: Backend, options: SemanticOptions): Backend {
  return new SemanticBackend(backend, options);
}
