import { importAddon } from '../../loader/import-addon.js';
import { locations } from '../../loader/locations.js';
import { scriptUrl } from '../../loader/script-url.js';
import { FuzzyError } from '../../engine/errors.js';
import type { LoadListener } from '../backend.js';
import startHost from './host.js';
import type { Methods, Reply, Request, WorkerAddons } from './protocol.js';

/** A line to one host. Once it is `closed`, unanswered calls reject and must be made again on a new connection. */
export interface Connection {
  closed?: true;
  call(search: number, method: keyof Methods, args: unknown[], listener?: LoadListener): Promise<unknown>;
}

type Caller = [resolve: (value: unknown) => void, reject: (error?: unknown) => void, listener?: LoadListener];

/** A worker that the browser ends fires no event. It counts as dead if, while idle, it ignores a call this long. */
const SILENT_SECONDS = 5;

const addons: WorkerAddons = {};
let toWorker: Connection | undefined;
let toPage: Connection | undefined;
let workerFailed = false;
let lastCall = 0;

/** The connection that all of the page's searches share: to the worker, unless it failed or `inPage` is asked for. */
export function connect(inPage: boolean): Connection {
  if (!inPage && !workerFailed) {
    try {
      return (toWorker = toWorker && !toWorker.closed ? toWorker : open(startWorker()));
    } catch {
      workerFailed = true;
    }
  }
  return (toPage = toPage && !toPage.closed ? toPage : open());
}

function startWorker(): Worker {
  const addonCode = Object.entries(addons).map(([name, addon]) => `${name}:${addon}`);
  const host = `(${startHost})(r=>postMessage(r),{${addonCode}})`;
  const code = `"use strict";const host=${host};onmessage=async e=>(await host)(e.data)`;
  const url = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
  // A classic worker, since sandboxed frames start no module workers.
  const worker = new Worker(scriptUrl(locations.worker ?? url));
  worker.addEventListener('message', () => URL.revokeObjectURL(url), { once: true });
  return worker;
}

/** Connects to the host in a worker or, given none, starts a host in the page. */
function open(worker?: Worker): Connection {
  const callers = new Map<number, Caller>();
  const underWay = new Set<number>();
  const pageHost = worker ? undefined : startHost(hear, { ...addons });

  function hear([call, kind, value]: Reply): void {
    const caller = callers.get(call);
    if (!caller) return;
    const [resolve, reject, listener] = caller;
    if (kind === 'heard') underWay.add(call);
    else if (kind === 'progress') listener?.progress?.(...value);
    else if (kind === 'result') resolve(value);
    else if (kind === 'error') reject(new FuzzyError(...value));
    else restartWith(value[0]).catch((error) => reject(value[1] ? new FuzzyError(...value[1]) : error));
  }

  // A running worker cannot take in code without `eval` or a looser policy, so it is replaced.
  async function restartWith(name: keyof WorkerAddons): Promise<void> {
    addons[name] = ((await importAddon(/formats|services/.test(name) ? 'files' : name)) as never)[name];
    close();
  }

  function close(): void {
    connection.closed = true;
    worker?.terminate();
    for (const [, reject] of callers.values()) reject();
  }

  function giveUp(event?: Event): void {
    event?.preventDefault();
    workerFailed = true;
    close();
  }

  if (worker) {
    worker.onmessage = (event) => hear(event.data);
    // A content security policy refuses a worker with an error event, not by throwing.
    worker.onerror = worker.onmessageerror = giveUp;
  }

  const connection: Connection = {
    call(search, method, args, listener) {
      const call = ++lastCall;
      const request: Request = [call, search, method, args];
      // Counted in ticks, so that time for which the page itself stood still is not held against the worker.
      let silence = 0;
      const watch = worker && setInterval(() => underWay.size || ++silence < SILENT_SECONDS || giveUp(), 1000);
      return new Promise((resolve, reject) => {
        if (connection.closed) return reject();
        callers.set(call, [resolve, reject, listener]);
        worker?.postMessage(request);
        pageHost?.then((host) => host(request), reject);
      }).finally(() => {
        clearInterval(watch);
        callers.delete(call);
        underWay.delete(call);
      });
    },
  };
  return connection;
}
