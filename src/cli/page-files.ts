import { readFileSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { checkSize } from '../data/decode.js';
import { decodeHtml } from '../data/site/fetch-page.js';
import { htmlReader } from '../data/site/read-html.js';
import { orSkipped } from '../data/site/read-pages.js';
import type { Outcome, Selectors } from '../data/site/types.js';
import { FuzzyError } from '../engine/errors.js';
import { inThisThread, startThread } from '../server/node/threads/thread.js';
import { THREAD_SCRIPT } from './thread-script.js';

const FILES_A_CALL = 20;
/** A thread has to start and to warm up, which fewer files do not repay. */
const FEWEST_FILES_A_THREAD = 150;
const MOST_THREADS = 8;

interface PageOptions extends Selectors {
  withPdfLinks: boolean;
}

export function readBytes(file: string): Uint8Array {
  try {
    checkSize(statSync(file).size);
    return readFileSync(file);
  } catch (error) {
    throw new FuzzyError('not-found', `the file could not be read (${(error as NodeJS.ErrnoException).code})`);
  }
}

export async function readSomePages(files: string[], options: PageOptions): Promise<Outcome[]> {
  const readHtml = htmlReader(options, options.withPdfLinks);
  const outcomes: Outcome[] = [];
  for (const file of files) {
    const outcome = await orSkipped(() => readHtml(decodeHtml(readBytes(file))));
    outcomes.push({ ...outcome, links: outcome.links?.filter(({ href }) => /\.pdf/i.test(href)) });
  }
  return outcomes;
}

/** The outcome of each HTML file, in order. Many files are shared out among the cores. */
export async function readPageFiles(
  files: string[],
  options: PageOptions,
  progress: (done: number) => void,
): Promise<Outcome[]> {
  const service = { readSomePages };
  const count = Math.min(availableParallelism(), MOST_THREADS, Math.floor(files.length / FEWEST_FILES_A_THREAD));
  const script = count > 1 && THREAD_SCRIPT;
  const threads = script
    ? Array.from({ length: count }, () => startThread<typeof service>(script))
    : [inThisThread(service)];
  const batches: Outcome[][] = [];
  let taken = 0;
  let done = 0;
  const working = threads.map(async (thread) => {
    while (taken * FILES_A_CALL < files.length) {
      const at = taken++;
      const batch = files.slice(at * FILES_A_CALL, (at + 1) * FILES_A_CALL);
      batches[at] = await thread.call('readSomePages', batch, options);
      progress((done += batch.length));
    }
  });
  await Promise.all(working).finally(() => threads.forEach((thread) => thread.stop()));
  return batches.flat();
}
