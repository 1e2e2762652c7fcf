import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { createHostedBackend } from '../backends/adapters/index.js';
import { endingOf } from '../server/node/source/ending.js';
import { lastGoodPath } from '../server/node/source/last-good.js';
import { packRecords, type Source } from '../server/node/source/source.js';
import type { ServerOptions } from '../server/node/start.js';
import { startThread } from '../server/node/threads/thread.js';
import { listFlag, textFlag, usageError, type Flags } from './command.js';
import { isWebAddress, loadRecords, loadSettings } from './input.js';
import { cacheFolder, refreshMsOf, sourceKeyOf, warnOfUnknownFields } from './serve-flags.js';
import { warn } from './terminal.js';
import { THREAD_SCRIPT } from './thread-script.js';

export async function readPacked(source: string, flags: Flags): Promise<Source> {
  let bytes: Uint8Array | undefined;
  const records = await loadRecords(source, flags, (read) => (bytes = read));
  warnOfUnknownFields(listFlag(flags, 'allow'), records);
  const ending = bytes && endingOf(bytes, textFlag(flags, 'encoding'));
  if (ending === 'short-row') warn('The last row has fewer cells than the others. Was the file cut off?');
  return packRecords(records, ending);
}

/** Parsing a large file takes seconds, for which searches must not wait. */
async function readInThread(source: string, flags: Flags): Promise<Source> {
  if (!THREAD_SCRIPT || source === '-') return readPacked(source, flags);
  const thread = startThread<{ readPacked: typeof readPacked }>(THREAD_SCRIPT);
  return thread.call('readPacked', source, flags).finally(() => thread.stop());
}

/** The copy goes in the user's cache unless there is a state folder, so that nothing is left beside a plain source. */
function lastGoodPathOf(source: string, flags: Flags, stateFolder: string | undefined): string {
  // Another key may show other records, so it must not fall back on these.
  const origin = [isWebAddress(source) ? source : resolve(source), flags.encoding, sourceKeyOf(flags)];
  const name = createHash('sha256').update(JSON.stringify(origin)).digest('hex').slice(0, 16);
  return lastGoodPath(stateFolder ?? cacheFolder(), name);
}

type SourceOptions = Pick<
  ServerOptions,
  'readSettings' | 'readSource' | 'createBackend' | 'watch' | 'refreshMs' | 'lastGoodPath'
>;

/** `stateFolder` is given if the server has one for other reasons. */
export function sourceOptions(source: string, flags: Flags, stateFolder?: string): SourceOptions {
  const engine = textFlag(flags, 'engine');
  if (flags.refresh && (engine || !isWebAddress(source))) {
    throw usageError('--refresh is for a URL of records. A file is read again whenever it changes.');
  }
  const inputs = [source, textFlag(flags, 'config') ?? '', textFlag(flags, 'synonyms') ?? ''];
  // A source that is missing at the start may come back. Standard input can be read only once.
  const isWatched = (path: string): boolean => existsSync(path) || (path === source && !isWebAddress(path));
  const shared = {
    watch: inputs.includes('-') ? [] : inputs.filter(isWatched),
    readSettings: () => loadSettings(flags),
  };
  if (engine) {
    const access = { endpoint: source, key: process.env.FUZZY_ENGINE_KEY };
    return { ...shared, createBackend: () => createHostedBackend(engine, access) };
  }
  return {
    ...shared,
    readSource: () => readInThread(source, flags),
    refreshMs: isWebAddress(source) ? refreshMsOf(flags) : undefined,
    lastGoodPath: source === '-' ? undefined : lastGoodPathOf(source, flags, stateFolder),
  };
}
