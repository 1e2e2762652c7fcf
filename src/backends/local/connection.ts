import { FuzzyError } from '../../engine/errors.js';
import { loadAddon } from '../../loader/load.js';
import { locations } from '../../loader/locations.js';
import { scriptUrl } from '../../loader/script-url.js';
import type { LoadListener } from '../backend.js';
import startHost from './host.js';
import type { AddonName, Addons, Methods, Reply, Request } from './protocol.js';

/** A line to one host. Once it is `closed`, unanswered calls reject and must be made again on a new connection. */
export interface Connection {
  closed?: true;
  call(search: number, method: keyof Methods, args: unknown[], listener?: LoadListener): Promise<unknown>;
}

type Caller = [resolve: (value: unknown) => void, reject: (error?: unknown) => void, listener?: LoadListener];

const addons: Addons = {};
let toWorker: Connection | undefined;
let toPage: Connection | undefined;
let workerFailed = false;
/** A worker that the browser ends fires no event, so it counts as dead after this many seconds of silence. */
let patience = 8;
let lastCall = 0;

/** Gets an add-on ready for the host. A worker that the site hosts has them all. */
export async function fetchAddon(name: AddonName, inPage: boolean): Promise<void> {
  if (inPage || workerFailed || !locations.worker) addons[name] ??= (await loadAddon(name)).worker;
}

/** The connection that all of the page's searches share: to the worker, unless it failed or `inPage` is asked for. */
export function connect(inPage: boolean): Connection {
  if (!inPage && !workerFailed) {
    try {
      return (toWorker ??= open(startWorker()));
    } catch {
      workerFailed = true;
    }
  }
  return (toPage ??= open());
}

function startWorker(): Worker {
  const addonCode = Object.entries(addons).map(([name, addon]) => `${name}:${addon}`);
  const code = `"use strict";const host=(${startHost})(r=>postMessage(r),{${addonCode}});onmessage=e=>host(e.data)`;
  // A classic worker, since sandboxed frames start no module workers.
  return new Worker(scriptUrl(locations.worker ?? URL.createObjectURL(new Blob([code], { type: 'text/javascript' }))));
}

/** Connects to the host in a worker or, given none, starts a host in the page. */
function open(worker?: Worker): Connection {
  const callers = new Map<number, Caller>();
  let given = { ...addons };
  let hasSpoken = false;
  /** Counted in ticks, so that time for which the page itself stood still is not held against the worker. */
  let silence = 0;
  // As an ES module, the host is fetched only now.
  const pageHost = !worker && Promise.resolve(startHost(hear, given));
  const watch = worker && setInterval(checkOnWorker, 1000);

  function hear([call, kind, value]: Reply): void {
    const [resolve, reject, listener] = callers.get(call) ?? [];
    hasSpoken = true;
    silence = 0;
    if (kind === 'progress') listener?.progress?.(...value);
    else if (kind === 'result') resolve?.(value);
    else if (kind === 'error') reject?.(new FuzzyError(...value));
    // Its replacement starts with the add-ons in it.
    else if (kind === 'refused') close();
    else {
      const resume = (error?: Error | void): void => post(0, 0, 'resume', [value[1], error?.message]);
      fetchAddon(value[0], true).then(resume, resume);
    }
  }

  function post(call: number, search: number, method: keyof Methods, args: unknown[]): void {
    const fresh = Object.entries(addons)
      .filter(([name]) => !(name in given))
      .map(([name, addon]) => [name, worker ? `${addon}` : addon]);
    const request: Request = [call, search, method, args, Object.fromEntries(fresh)];
    if (pageHost) pageHost.then((host) => host(request), callers.get(call)?.[1]);
    else worker!.postMessage(request);
    given = { ...addons };
  }

  function checkOnWorker(): void {
    if (!callers.size) return;
    post(0, 0, 'resume', []);
    if (++silence < patience) return;
    // It may only have been slow, so the next gets longer. One that never started would not start again.
    patience *= 2;
    workerFailed = !hasSpoken;
    close();
  }

  function close(): void {
    connection.closed = true;
    if (toWorker === connection) toWorker = undefined;
    if (toPage === connection) toPage = undefined;
    clearInterval(watch);
    worker?.terminate();
    for (const [, reject] of callers.values()) reject();
  }

  if (worker) {
    worker.onmessage = (event) => hear(event.data);
    // A content security policy refuses a worker with an error event, not by throwing.
    worker.onerror = (event) => {
      event.preventDefault();
      workerFailed = true;
      close();
    };
  }

  const connection: Connection = {
    call(search, method, args, listener) {
      const call = ++lastCall;
      return new Promise((resolve, reject) => {
        if (connection.closed) return reject();
        callers.set(call, [resolve, reject, listener]);
        post(call, search, method, args);
      }).finally(() => callers.delete(call));
    },
  };
  return connection;
}
