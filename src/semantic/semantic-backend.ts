import type { Backend, LoadListener, Source, Summary } from '../backends/backend.js';
import { FuzzyError } from '../engine/errors.js';
import type { QuerySettings, SearchResult, Settings } from '../engine/types.js';
import { blendResult, explainMeaning, findBlend, PLENTY, type Blend } from './blend.js';
import { explainFused, isSentence } from './fuse.js';
import { findMeanings, type Meanings, type QueryMeaning } from './meanings.js';
import { openModel, type Model } from './model.js';
import type { Embed, SemanticOptions } from './types.js';
import type { KnownVectors } from './vector-cache.js';

const MIN_SIMILARITY = 0.45;
/** Word matches wait no longer than this for a query's vector. */
const PATIENCE_MS = 400;
const REMEMBERED_QUERIES = 100;
/** Three letters, or one character of a script in which that is a word. */
const LONG_ENOUGH = /\p{L}{3}|[\p{sc=Han}\p{sc=Hangul}]/u;
const OPERATOR = /["!^$=|:]/;

interface Loaded {
  source: Source | undefined;
  settings: Settings;
  listener: LoadListener | undefined;
  summary: Summary;
}

/** Whether the query asks for something that a likeness of meaning cannot honour. */
function isLiteral(query: string, { matching, operators }: Settings): boolean {
  return matching === 'letters' || (!!operators && OPERATOR.test(query)) || !LONG_ENOUGH.test(query);
}

function cacheKeyOf({ source, summary }: Loaded): string | undefined {
  if (source && 'url' in source) return source.cache === false ? undefined : `${source.url} ${summary.fields}`;
  return `${globalThis.location?.pathname} ${summary.fields}`;
}

class SemanticBackend implements Backend {
  readonly remote: boolean;
  readonly records: Backend['records'];
  #loaded?: Loaded;
  #meanings?: Meanings;
  #known?: KnownVectors;
  #model?: Model;
  #job?: AbortController;
  #loads = 0;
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

  async search(query: string, settings?: QuerySettings, signal?: AbortSignal): Promise<SearchResult> {
    this.#latestQuery = query;
    const result = await this.backend.search(query, settings, signal);
    const blend = signal?.aborted ? undefined : await this.#blend(query, settings, result);
    return blend ? blendResult(result, blend, { ...this.#loaded?.settings, ...settings }) : result;
  }

  async explain(query: string, index: number, settings?: QuerySettings): ReturnType<Backend['explain']> {
    const explanation = await this.backend.explain(query, index, settings);
    const fields = this.#meanings?.fields;
    if ((explanation.matched && !isSentence(query)) || !fields) return explanation;
    const blend = await this.#blend(query, settings, await this.backend.search(query, settings));
    const fused = blend?.isFused && blend.words.find((word) => word.index === index && !word.pinned);
    if (fused) return explainFused(explanation, fused.score);
    const hit = blend?.similar.find((similar) => similar.index === index);
    return hit ? explainMeaning(query, hit, blend!.ceiling, fields) : explanation;
  }

  dispose(): void {
    this.#loads++;
    this.#job?.abort();
    this.#model?.close();
    this.#loaded = this.#meanings = this.#known = this.#model = undefined;
    this.backend.dispose();
  }

  #embedder(): Embed {
    const { embed, model, runtime } = this.options;
    if (embed) return embed;
    if (!model) throw new Error('it needs an embed function or the URL of a model');
    return (this.#model ??= openModel(model, runtime)).embed;
  }

  #report(error: unknown): void {
    const cause = error instanceof Error ? error.message : String(error);
    this.options.report?.(
      new FuzzyError('semantic-failed', `Search by meaning is off: ${cause}. Ordinary search still works.`),
    );
  }

  /** Runs in the background. Until it ends, words alone are searched. */
  async #prepare(loaded: Loaded): Promise<void> {
    this.#job?.abort();
    const { signal } = (this.#job = new AbortController());
    const { summary, listener } = (this.#loaded = loaded);
    this.#meanings = undefined;
    try {
      if (!this.records) throw new Error('it needs the records in the page, and these are on a server');
      const meanings = await findMeanings({
        embed: this.#embedder(),
        records: await this.records(),
        fields: summary.fields,
        cacheKey: this.options.cache === false ? undefined : cacheKeyOf(loaded),
        known: this.#known,
        progress: (done, total) => listener?.progress?.(done, total),
        signal,
      });
      if (signal.aborted) return;
      this.#meanings = meanings;
      this.#known = meanings.known;
      listener?.changed?.(summary);
    } catch (error) {
      if (signal.aborted) return;
      // The next load starts afresh, in case the fault has passed.
      this.#model?.close();
      this.#model = undefined;
      this.#report(error);
    }
  }

  async #blend(query: string, settings: QuerySettings | undefined, words: SearchResult): Promise<Blend | undefined> {
    const meanings = this.#meanings;
    const loaded = this.#loaded;
    if (!meanings || !loaded || (words.total >= PLENTY && !words.partial)) return undefined;
    // A vector stands for all the searched fields at once.
    const isNarrowed = !!settings?.fields?.length && settings.fields.length < meanings.fields.length;
    if (isNarrowed || isLiteral(query, { ...loaded.settings, ...settings })) return undefined;

    const meaning = await this.#meaningInTime(query, meanings);
    if (!meaning) return undefined;
    const { minSimilarity = MIN_SIMILARITY } = this.options;
    const question = { query, meaning, settings, loadSettings: loaded.settings, minSimilarity };
    const blend = await findBlend(this.backend, meanings, question);
    return meanings === this.#meanings ? blend : undefined;
  }

  /** Gives up on a slow vector, and has the query asked again if it comes while it is still wanted. */
  async #meaningInTime(query: string, meanings: Meanings): Promise<QueryMeaning | undefined> {
    const meaning = this.#meaningOf(query.trim(), meanings);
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
      const meaning = meanings.embedQuery(query).catch((error: unknown) => {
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
