import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Backend, Summary } from '../../backends/backend.js';
import { Analytics } from '../analytics.js';
import { createApp } from '../app.js';
import { HostedCatalog } from '../hosted-catalog.js';
import { DEFAULT_DEADLINE_MS } from '../limits.js';
import { keepSearchLog } from './analytics-file.js';
import type { Edits } from './edits.js';
import { JournalWriter, readJournal } from './journal.js';
import { clientAddress, listen } from './listen.js';
import { MeaningReplica } from './meaning/meaning-replica.js';
import { SharedMeaning, type MeaningOptions } from './meaning/shared-meaning.js';
import { pageRoutes } from './pages.js';
import { SourceKeeper, type SourceOptions } from './source/keeper.js';
import { claimFolder } from './state-folder.js';
import { Store, type OpenCatalog } from './store.js';
import { Pool } from './threads/pool.js';
import type { ReplicaCalls } from './threads/replica.js';
import { inThisThread, startThread, type Thread } from './threads/thread.js';
import { repeat, stampOf, watchFiles } from './watch.js';

export interface ServerOptions extends SourceOptions, Pick<MeaningOptions, 'semantic'> {
  /** Makes the hosted engine's adapter, where there is no source. */
  createBackend?(): Backend;
  /** A script that answers calls as a `Replica`. Without one, searching and indexing are done in this thread. */
  threadScript?: URL;
  /** How long a search may take. */
  deadlineMs?: number;
  /** Files whose changes cause a reload. */
  watch: string[];
  /** Reload this often as well. */
  refreshMs?: number;
  /** Where writes, analytics and a model's vectors are kept. It is made only if there can be some. */
  stateFolder: string;
  /** Where the built script and its add-ons are. */
  scriptFolder: string;
  host: string;
  port: number;
  allow?: string[];
  searchKey?: string;
  adminKey?: string;
  cors?: string[];
  rateLimit?: number;
  trustProxy?: boolean;
  analytics?: { anonymize: boolean };
}

export interface RunningServer {
  port: number;
  summary: Summary;
  /** What earlier runs left in the journal. */
  edits: Edits;
  /** Whether the records are searched by meaning too. */
  hasMeaning: boolean;
  close(): Promise<void>;
}

/** How long requests that are under way get to finish. */
const CLOSING_MS = 2000;

function catalogOpener(options: ServerOptions, { kind: meaning, helper }: SharedMeaning): OpenCatalog {
  const { createBackend, threadScript, deadlineMs = DEFAULT_DEADLINE_MS, allow, adminKey, report } = options;
  const startReplica = (): Thread<ReplicaCalls> =>
    threadScript ? startThread(threadScript, helper) : inThisThread(new MeaningReplica(inThisThread(helper)));
  return async ({ source, settings }, changes) => {
    const isWritable = !!adminKey;
    if (source)
      return Pool.open({ source, changes, settings, allow, isWritable, meaning }, { startReplica, deadlineMs, report });
    const hosted = new HostedCatalog(createBackend!(), settings, allow, report, deadlineMs);
    await hosted.summary();
    return hosted;
  };
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { stateFolder, searchKey, adminKey, cors, rateLimit, trustProxy = false, report } = options;
  // Taken before reading, so that a change made meanwhile is noticed.
  const stamp = await stampOf(options.watch);
  const stopping = new AbortController();
  const meaning = new SharedMeaning(options);
  stopping.signal.addEventListener('abort', () => meaning.close());
  let release: (() => void) | undefined;
  try {
    const journal = join(stateFolder, 'journal.jsonl');
    const source = new SourceKeeper(options);
    let edits!: Edits;
    // The folder is claimed only once there is something to serve, so that a mistyped source leaves none behind.
    const store = await source.open(async (origin) => {
      if (adminKey || options.analytics || meaning.kind === 'model') release ??= await claimFolder(stateFolder);
      await meaning.open();
      edits = await readJournal(journal);
      return Store.open(origin, edits, new JournalWriter(journal), catalogOpener(options, meaning));
    });
    stopping.signal.addEventListener('abort', () => store.close());
    await meaning.tidy();
    // The keeper reports a failure itself.
    const reload = (): Promise<void> => source.reload().catch(() => {});
    if (options.watch.length) void watchFiles(options.watch, stamp, reload, stopping.signal);
    if (options.refreshMs) void repeat(options.refreshMs, reload, stopping.signal);
    const log = options.analytics && (await keepSearchLog(join(stateFolder, 'searches.json'), report, stopping.signal));
    const clientRules = { trustProxy, countLocal: rateLimit !== undefined };
    const app = createApp({
      catalog: () => store.catalog,
      source,
      editor: store,
      analytics: log && new Analytics(options.analytics!.anonymize, log.entries),
      clientOf: (c) => clientAddress(c, clientRules),
      searchKey,
      adminKey,
      cors,
      rateLimit,
      report,
    });
    app.route('/', pageRoutes(options.scriptFolder, !!searchKey));
    const summary = await store.catalog.summary();
    const server = await listen(app.fetch, options.host, options.port);

    const close = async (): Promise<void> => {
      const impatience = setTimeout(() => server.closeAllConnections(), CLOSING_MS);
      await new Promise((closed) => server.close(closed));
      clearTimeout(impatience);
      stopping.abort();
      await log?.saved;
      release?.();
    };
    const hasMeaning = store.catalog instanceof Pool && store.catalog.hasMeaning;
    return { port: (server.address() as AddressInfo).port, summary, edits, hasMeaning, close };
  } catch (error) {
    stopping.abort();
    release?.();
    throw error;
  }
}
