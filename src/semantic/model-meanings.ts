import { earlierVectors, isSentence, nextTask, plainTexts, type Meanings, type MeaningsJob } from './meanings.js';
import { sayAmong } from './say.js';
import type { Embed } from './types.js';
import { hashText, recallVectors, storeVectors, type KnownVectors } from './vector-cache.js';
import { embedAll, FINGERPRINT_TEXT, similarity, type Vector } from './vectors.js';

/** Small, so that progress moves and a query never waits long for its turn. */
const BATCH = 16;
/** So that a visitor who leaves early keeps what was done. */
const BATCHES_BETWEEN_SAVES = 32;
/** A record's start says what it is. More text blurs its vector, and costs time. */
const LONGEST_TEXT = 300;
/** A model reads any sentence, in whatever language, well enough to earn this share of its score. */
const LEAST_SAY = 0.5;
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

interface ModelJob extends MeaningsJob {
  embed: Embed;
  /** Takes the place of `embed` for the records' texts, which unlike queries may be kept. */
  embedRecords?: Embed;
  /** With none, nothing is stored on this device. */
  cacheKey?: string;
  /** Vectors from earlier in this visit. */
  known?: KnownVectors;
  progress?(done: number, total: number): void;
}

const textOf = (record: unknown, fields: string[]): string =>
  fields
    .flatMap((field) => plainTexts(record, field))
    .join('. ')
    .slice(0, LONGEST_TEXT);

async function vectorsOf(job: ModelJob, texts: Map<string, string>, fingerprint: Vector): Promise<KnownVectors> {
  const { embedRecords = job.embed, cacheKey, signal } = job;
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
    signal?.throwIfAborted();
    job.progress?.(vectors.size, texts.size);
    const batch = missing.slice(start, start + BATCH);
    const embedded = await embedAll(
      embedRecords,
      batch.map(([, text]) => text),
      fingerprint.length,
    );
    batch.forEach(([hash], at) => vectors.set(hash, embedded[at]));
    await ((start / BATCH + 1) % BATCHES_BETWEEN_SAVES ? nextTask() : save() || nextTask());
  }
  if (missing.length || vectors.size !== stored?.size) await save();
  signal?.throwIfAborted();
  job.progress?.(texts.size, texts.size);
  return vectors;
}

export async function findModelMeanings(job: ModelJob): Promise<Meanings & { known: KnownVectors }> {
  const { embed, records, fields } = job;
  const [fingerprint] = await embedAll(embed, [FINGERPRINT_TEXT]);
  const gibberish = await embedAll(embed, GIBBERISH, fingerprint.length);
  const earlier = earlierVectors(job);
  const texts = records.map((record, at) => (earlier[at] ? '' : textOf(record, fields)));
  const hashes = texts.map((text) => text && hashText(text));
  const byHash = new Map(hashes.map((hash, index) => [hash, texts[index]]));
  // A record with no text has no meaning, and services refuse to embed it.
  byHash.delete('');
  const sayIn = sayAmong(job);
  const known = await vectorsOf(job, byHash, fingerprint);

  return {
    records,
    fields,
    vectors: hashes.map((hash, at) => earlier[at] ?? known.get(hash)),
    known,
    sayIn: (query, found) => Math.max(sayIn(query, found), isSentence(query) ? LEAST_SAY : 0),
    async meaningOf(query) {
      const [vector, ...alike] = await embedAll(embed, [query, ...garbled(query)], fingerprint.length);
      return { vector, noise: Math.max(...[...gibberish, ...alike].map((other) => similarity(vector, other))) };
    },
  };
}
