import { fieldTexts } from '../engine/fields.js';
import { plainText } from '../engine/markup/read.js';
import { MAY_BE_MARKUP } from '../engine/words/word-index.js';
import type { Embed } from './types.js';
import { hashText, recallVectors, storeVectors, type KnownVectors } from './vector-cache.js';
import { embedAll, similarity, type Vector } from './vectors.js';

/** Small, so that progress moves and a query never waits long for its turn. */
const BATCH = 16;
/** So that a visitor who leaves early keeps what was done. */
const BATCHES_BETWEEN_SAVES = 32;
/** A record's start says what it is. More text blurs its vector, and costs time. */
const LONGEST_TEXT = 300;
const MAX_SIMILAR = 10;
const FINGERPRINT_TEXT = 'A quiet walk by the river.';
/**
 * A model finds something "similar" to any string of letters. A query that is nearer to one of these than to
 * a record has no meaning for that record to share.
 */
const GIBBERISH = ['qzxvk', 'jjwqpf', 'xkcbrt zvw', 'vbnmqw', 'kzzjx', 'wxqy pfg', 'hgfdz', 'zqj'];

/**
 * The query with the third letter of each word changed. That destroys a real word's vector but hardly moves that of
 * gibberish, which a model knows only by its spelling: so it is gibberish to measure this query against.
 */
function garbled(query: string): string[] {
  const changed = query.replace(/\b([a-z]{2})([a-z])/gi, (_, start, third) => start + (/q/i.test(third) ? 'x' : 'q'));
  // Where other scripts are left as they were, so is the meaning.
  return changed === query || /(?!\p{sc=Latin})\p{L}/u.test(query) ? [] : [changed];
}

export interface QueryMeaning {
  vector: Vector;
  /** Its greatest similarity to gibberish. */
  noise: number;
}

export interface Similar {
  index: number;
  similarity: number;
}

/** One vector for each record. */
export interface Meanings {
  records: unknown[];
  fields: string[];
  known: KnownVectors;
  /** The records nearest in meaning, best first. `among` limits them to these positions. */
  nearest(query: QueryMeaning, minSimilarity: number, among?: Set<number>): Similar[];
  similarityTo(query: QueryMeaning, index: number): number;
  embedQuery(query: string): Promise<QueryMeaning>;
}

interface MeaningsJob {
  embed: Embed;
  records: unknown[];
  fields: string[];
  /** With none, nothing is stored. */
  cacheKey?: string;
  /** Vectors from earlier in this visit. */
  known?: KnownVectors;
  progress(done: number, total: number): void;
  signal: AbortSignal;
}

const textOf = (record: unknown, fields: string[]): string =>
  fields
    .flatMap((field) => fieldTexts(record, field))
    .map((text) => (MAY_BE_MARKUP.test(text) ? plainText(text) : text))
    .join('. ')
    .slice(0, LONGEST_TEXT);

/** Lets the page draw between batches. Unlike a timer, a message is not held back in a hidden tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resume) => (port1.onmessage = () => resume(port1.close())));
}

async function vectorsOf(job: MeaningsJob, texts: Map<string, string>, fingerprint: Vector): Promise<KnownVectors> {
  const { embed, cacheKey, signal } = job;
  const stored = cacheKey ? await recallVectors(cacheKey, fingerprint) : undefined;
  const vectors: KnownVectors = new Map();
  for (const hash of texts.keys()) {
    const vector = job.known?.get(hash) ?? stored?.get(hash);
    if (vector) vectors.set(hash, vector);
  }
  const save = (): unknown => cacheKey && storeVectors(cacheKey, fingerprint, vectors);

  // A batch is padded to its longest text, so texts of like length go together.
  const missing = [...texts].filter(([hash]) => !vectors.has(hash)).sort((a, b) => a[1].length - b[1].length);
  for (let start = 0; start < missing.length; start += BATCH) {
    signal.throwIfAborted();
    job.progress(vectors.size, texts.size);
    const batch = missing.slice(start, start + BATCH);
    const embedded = await embedAll(
      embed,
      batch.map(([, text]) => text),
      fingerprint.length,
    );
    batch.forEach(([hash], at) => vectors.set(hash, embedded[at]));
    await ((start / BATCH + 1) % BATCHES_BETWEEN_SAVES ? nextTask() : save() || nextTask());
  }
  if (missing.length || vectors.size !== stored?.size) await save();
  signal.throwIfAborted();
  job.progress(texts.size, texts.size);
  return vectors;
}

export async function findMeanings(job: MeaningsJob): Promise<Meanings> {
  const { embed, records, fields } = job;
  const [fingerprint] = await embedAll(embed, [FINGERPRINT_TEXT]);
  const gibberish = await embedAll(embed, GIBBERISH, fingerprint.length);
  const texts = records.map((record) => textOf(record, fields));
  const hashes = texts.map(hashText);
  const byHash = new Map(hashes.map((hash, index) => [hash, texts[index]]));
  // A record with no text has no meaning, and services refuse to embed it.
  byHash.delete(hashText(''));
  const known = await vectorsOf(job, byHash, fingerprint);
  const vectors = hashes.map((hash) => known.get(hash));

  return {
    records,
    fields,
    known,
    async embedQuery(query) {
      const [vector, ...alike] = await embedAll(embed, [query, ...garbled(query)], fingerprint.length);
      return { vector, noise: Math.max(...[...gibberish, ...alike].map((other) => similarity(vector, other))) };
    },
    similarityTo: (query, index) => (vectors[index] ? Math.min(similarity(query.vector, vectors[index]), 1) : 0),
    nearest(query, minSimilarity, among) {
      const floor = Math.max(minSimilarity, query.noise);
      const found: Similar[] = [];
      vectors.forEach((vector, index) => {
        const value = vector && (!among || among.has(index)) ? similarity(query.vector, vector) : 0;
        if (value > floor) found.push({ index, similarity: Math.min(value, 1) });
      });
      return found.sort((a, b) => b.similarity - a.similarity).slice(0, MAX_SIMILAR);
    },
  };
}
