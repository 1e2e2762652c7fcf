import { fetchSource } from '../../../data/fetch-source.js';
import type { Content } from '../../../data/types.js';
import { FuzzyError, isFuzzyError } from '../../../engine/errors.js';
import type { Summary } from '../../backend.js';
import { hashBytes } from '../cache.js';
import type { Reading } from '../local-backend.js';
import type { Copy, UrlSource } from '../protocol.js';
import { read, remove, write } from '../store.js';

/** A source that has sent nothing for this long is reported. */
const STALL_MS = 15_000;

/** Searches the copy that an earlier visit left at once, and the source's own records when they have come. */
export async function readUrl(source: UrlSource, reading: Reading): Promise<Summary> {
  const { url, cache = true } = source;
  // It is wanted with or without a copy, so it does not wait for the store to open.
  const download = fetchWatched(url, reading).then((content) => ({
    ...content,
    hash: cache ? hashBytes(content.bytes) : undefined,
  }));
  download.catch(() => {});
  const kept = cache && (await recall(url));
  // A copy that will not load may have been mended since, so only the source's own fault is reported.
  const summary = kept && (await reading.index({ ...source, ...kept }).catch(() => {}));

  async function takeFresh<Outcome>(take: (input: UrlSource & Copy) => Promise<Outcome>): Promise<Outcome> {
    const fresh = await download;
    const outcome = await take({ ...source, ...fresh });
    if (cache) void write(url, fresh);
    return outcome;
  }

  if (!summary) return takeFresh(reading.index);
  download
    .then(({ hash }) => (hash === kept.hash ? undefined : takeFresh(reading.refresh)))
    .catch(async (error) => {
      if (!isFuzzyError(error) || /unreachable|addon/.test(error.code)) return;
      // The source answered, but not with data: it may have been withdrawn, so the copy must not outlive this visit.
      // The keys of its saved words are the URL and a space.
      await remove(url, `${url}!`);
      reading.lost(error);
    });
  return summary;
}

function fetchWatched(url: string, reading: Reading): Promise<Content> {
  const report = (): void => reading.stalled(new FuzzyError('unreachable', 'The data did not load. Check its host.'));
  let stall = setTimeout(report, STALL_MS);
  const progress = (loaded: number, total: number): void => {
    clearTimeout(stall);
    stall = setTimeout(report, STALL_MS);
    reading.progress(loaded, total);
  };
  return fetchSource(url, (firstReply) => reading.readService(firstReply, progress), { progress }).finally(() =>
    clearTimeout(stall),
  );
}

/** A copy that is damaged, or that an earlier release kept in another form, counts as none. */
async function recall(url: string): Promise<Copy | undefined> {
  const copy = (await read(url)) as Copy | undefined;
  return copy?.bytes && hashBytes(copy.bytes) === copy.hash ? copy : undefined;
}
