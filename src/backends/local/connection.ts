import { FuzzyError } from '../../engine/errors.js';
import { locations } from '../../loader/locations.js';
import { scriptUrl } from '../../loader/script-url.js';
import type { LoadListener } from '../backend.js';
import type { Host, Methods, Reply, Request } from './protocol.js';

/** A line to one host. Once it is `closed`, unanswered calls reject and must be made again on a new connection. */
export interface Connection {
  closed?: true;
  call(search: number, method: keyof Methods, args: unknown[], listener?: LoadListener): Promise<unknown>;
}

/** The connection that all of the page's searches share: to the worker, unless it failed or `inPage` is asked for. */
export type Connect = (inPage: boolean) => Connection;

/** The ways to start a host. */
export interface HostStarter {
  workerScript(): Promise<string>;
  startInPage(reply: (reply: Reply) => void): Promise<Host>;
  /** Answers a worker that needs an add-on. */
  supply?(addon: string): Promise<Request>;
  watch?(worker: Worker, line: WatchedLine): void;
}

export interface WatchedLine {
  isClosed(): boolean;
  isAwaited(): boolean;
  /** Has another worker take its place. */
  close(): void;
  /** Has the page take its place. */
  fail(): void;
}

type Caller = [resolve: (value: unknown) => void, reject: (error?: unknown) => void, listener?: LoadListener];

export function createConnector({ workerScript, startInPage, supply, watch }: HostStarter): Connect {
  const connections = new Map<boolean, Connection>();
  let workerFailed = false;
  let lastCall = 0;

  function open(inPage: boolean): Connection {
    const callers = new Map<number, Caller>();
    let worker: Worker | undefined;
    const starting = inPage ? startInPage(hear) : startWorker();
    starting.catch(inPage ? () => connections.delete(true) : fail);

    async function startWorker(): Promise<Host> {
      const url =
        locations.worker ?? URL.createObjectURL(new Blob([await workerScript()], { type: 'text/javascript' }));
      // A classic worker, since sandboxed frames start no module workers.
      worker = new Worker(scriptUrl(url));
      worker.onmessage = (event) => hear(event.data);
      // A content security policy refuses a worker with an error event, not by throwing.
      worker.onerror = (event) => {
        event.preventDefault();
        fail();
      };
      watch?.(worker, { isAwaited: () => callers.size > 0, isClosed: () => !!connection.closed, close, fail });
      return (request) => worker!.postMessage(request);
    }

    function hear([call, kind, value]: Reply): void {
      const [resolve, reject, listener] = callers.get(call) ?? [];
      if (kind === 'progress') listener?.progress?.(...value);
      else if (kind === 'result') resolve?.(value);
      else if (kind === 'error') reject?.(new FuzzyError(...value));
      else if (kind === 'needs') supply!(value).then(post);
      // Its replacement starts with the add-ons in it.
      else close();
    }

    async function post(request: Request): Promise<void> {
      (await starting)(request);
    }

    function fail(): void {
      workerFailed = true;
      close();
    }

    function close(): void {
      connection.closed = true;
      worker?.terminate();
      for (const [, reject] of callers.values()) reject();
    }

    const connection: Connection = {
      call(search, method, args, listener) {
        const call = ++lastCall;
        return new Promise((resolve, reject) => {
          if (connection.closed) return reject();
          callers.set(call, [resolve, reject, listener]);
          post([call, search, method, args]).catch((error) => connection.closed || reject(error));
        }).finally(() => callers.delete(call));
      },
    };
    return connection;
  }

  return (inPage) => {
    inPage ||= workerFailed;
    if (connections.get(inPage)?.closed ?? !connections.has(inPage)) connections.set(inPage, open(inPage));
    return connections.get(inPage)!;
  };
}
