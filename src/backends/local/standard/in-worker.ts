import { FuzzyError } from '../../../engine/errors.js';
import type { loadAddon } from '../../../loader/load.js';
import { registry } from '../../../loader/registry.js';
import type { Reply, Request } from '../protocol.js';
import { startStandardHost } from './host.js';

declare function importScripts(url: string): void;

/** Runs the host in a worker, which asks the page for each add-on that it lacks. `shared` is for those to use. */
export function runAsWorker(shared?: object): void {
  const reply = (message: Reply): void => postMessage(message);
  const addons: Record<string, Promise<unknown> | undefined> = {};
  const waiting: Record<string, (failure?: string) => void> = {};

  async function fetchAddon(name: string): Promise<unknown> {
    if (!registry()[name]) {
      reply([0, 'needs', name]);
      const failure = await new Promise<string | undefined>((resume) => (waiting[name] = resume));
      if (failure) {
        delete addons[name];
        throw new FuzzyError('addon-failed', failure);
      }
    }
    return registry()[name]!(shared);
  }

  function take(name: string, script?: string, failure?: string): void {
    try {
      // With no `eval`.
      if (script) importScripts(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
      waiting[name](failure);
    } catch {
      reply([0, 'refused']);
    }
  }

  const host = startStandardHost(reply, ((name) => (addons[name] ??= fetchAddon(name))) as typeof loadAddon);
  onmessage = ({ data }: MessageEvent<Request>) => (data[2] === 'take' ? take(...data[3]) : host(data));
}
