import type { Content } from '../../data/types.js';
import { FuzzyError, isFuzzyError } from '../../engine/errors.js';
import type { Settings } from '../../engine/types.js';
import type { Backend, LoadListener, Source, Summary } from '../backend.js';
import type { Connect, Connection } from './connection.js';
import type { Input, Languages, Methods, UrlSource } from './protocol.js';

/** What the reader of a URL may do. */
export interface Reading {
  progress(loaded: number, total: number): void;
  readService(firstReply: Uint8Array | undefined, progress: Reading['progress']): Promise<Content>;
  /** The records are overdue, though they may still come. */
  stalled(error: FuzzyError): void;
  /** Makes this the search's records, and ends the load. */
  index(input: Input): Promise<Summary>;
  /** Puts fresher records in the place of those, unless the search has another source by then. */
  refresh(input: Input): Promise<void>;
  /** The records stay searchable, but their source has gone. */
  lost(error: FuzzyError): void;
}

/** What the lite script does more simply. */
export interface LocalParts {
  connect: Connect;
  readUrl(source: UrlSource, reading: Reading): Promise<Summary>;
  /** Fetches what these settings call for. */
  prepare?(settings: Settings, listener?: LoadListener): Promise<Languages>;
}

/** One call of `load`. */
interface Job {
  source: Source | undefined;
  settings: Settings;
  listener: LoadListener | undefined;
  languages: Promise<Languages> | undefined;
}

let lastSearch = 0;
let lastTicket = 0;

/**
 * Client mode: records are read, indexed and searched on this device, in the page's one worker where possible.
 * To change settings without reading the source again, `load` the same source object, or none.
 */
export function createBackend({ connect, readUrl, prepare }: LocalParts): Required<Backend> {
  const id = ++lastSearch;
  let inPage = false;
  let connection: Connection | undefined;
  let replayed: Promise<unknown> | undefined;
  /** What is searchable, and so what a new host must be given first. */
  let loaded: { job: Job; input: Input; languages: Languages } | undefined;
  let newest: Job | undefined;
  let newestDone: Promise<Summary> | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  async function call<Name extends keyof Methods>(
    method: Name,
    args: Parameters<Methods[Name]>,
    listener?: LoadListener,
  ): Promise<Awaited<ReturnType<Methods[Name]>>> {
    const current = connect(inPage);
    try {
      if (connection !== current) {
        leaveHost();
        connection = current;
        replayed = loaded && current.call(id, 'load', [loaded.input, loaded.job.settings, loaded.languages]);
      }
      // Records that will not load again must not stand in the way of new ones.
      await (/search|explain/.test(method) ? replayed : replayed?.catch(() => {}));
      return (await current.call(id, method, args, listener)) as Awaited<ReturnType<Methods[Name]>>;
    } catch (error) {
      // Functions, and proxies such as a framework's reactive lists, cannot cross to a worker.
      if ((error as Error | undefined)?.name === 'DataCloneError') inPage = true;
      else if (isFuzzyError(error) || !current.closed) throw error;
      return call(method, args, listener);
    }
  }

  function leaveHost(): void {
    connection?.call(id, 'dispose', []).catch(() => {});
    connection = undefined;
  }

  /** Changes to the index are made one at a time, so that `loaded` always tells what the host holds. */
  function inTurn<T>(step: () => Promise<T>): Promise<T> {
    return (queue = queue.then(step, step));
  }

  async function apply(job: Job, input?: Input): Promise<Summary> {
    const languages = await job.languages;
    const summary = await call('load', [input, job.settings, languages]);
    replayed = undefined;
    if (newest) loaded = { job, input: input ?? loaded!.input, languages };
    return summary;
  }

  function index(job: Job, input?: Input): Promise<Summary> {
    return inTurn(async () => {
      if (job !== newest) throw new FuzzyError('closed', 'This search was closed.');
      return apply(job, input);
    });
  }

  async function read(job: Job): Promise<Summary> {
    const { source, listener } = job;
    const isLoaded = (): boolean => source === loaded?.job.source;
    // An older job may still be indexing, and it decides which records are loaded.
    await inTurn(async () => {});
    if (!source || isLoaded()) return index(job);
    if (!('url' in source)) return index(job, source);

    const remote = { ...source, url: absoluteUrl(source.url) };
    const isAwaited = (): boolean => job === newest && !isLoaded();
    const progress = (done: number, total: number): unknown => isAwaited() && listener?.progress?.(done, total);
    return readUrl(remote, {
      progress,
      readService: (firstReply, progress) => call('readService', [remote, firstReply], { progress }),
      stalled: (error) => isAwaited() && listener?.failed?.(error),
      index: (input) => index(job, input),
      refresh: (input) =>
        inTurn(async () => {
          if (!isLoaded()) return;
          const summary = await apply(loaded!.job, input);
          loaded?.job.listener?.changed?.(summary);
        }),
      lost: (error) => isLoaded() && loaded!.job.listener?.failed?.(error),
    });
  }

  /** A query that is made before there are any records waits for them. */
  async function whenLoaded(): Promise<void> {
    if (!loaded) await newestDone;
  }

  return {
    remote: false,
    load(source, settings, listener) {
      // The worker starts while the data is on its way.
      connect(inPage);
      const job = (newest = {
        source: source ?? newest?.source,
        settings,
        listener,
        languages: prepare?.(settings, listener),
      });
      const reading = read(job);
      // A job that is overtaken ends as the one that overtook it does.
      const outcome = (): Promise<Summary> => (newest && newest !== job ? newestDone! : reading);
      return (newestDone = reading.then(outcome, outcome));
    },
    async search(query, settings, signal) {
      const ticket = signal && ++lastTicket;
      await whenLoaded();
      signal?.throwIfAborted();
      signal?.addEventListener('abort', () => connection?.call(id, 'abandon', [ticket]).catch(() => {}));
      return call('search', [query, settings, ticket]);
    },
    explain: (query, at, settings) => whenLoaded().then(() => call('explain', [query, at, settings])),
    records: () => whenLoaded().then(() => call('records', []) as Promise<unknown[]>),
    dispose() {
      newest = newestDone = loaded = undefined;
      void inTurn(async () => leaveHost());
    },
  };
}

/** A worker made from a Blob has no address to read a relative URL against. */
function absoluteUrl(url: string): string {
  try {
    return new URL(url, document.baseURI).href;
  } catch {
    // Fetching it will report the fault.
    return url;
  }
}
