import { FuzzyError } from '../../engine/errors.js';
import { localToday } from '../../engine/today.js';
import type { Settings } from '../../engine/types.js';
import type { Backend, Summary } from '../backend.js';

export interface HttpBackendOptions {
  /** The server's search address, such as `https://example.com/fuzzy-search`. */
  endpoint: string;
  /** The server's search key, if it has one. */
  key?: string;
  /** How long a request may take, with its retries, in milliseconds. */
  timeout?: number;
}

const RETRIES = 2;
const RETRY_PAUSE_MS = 300;
const PASSING_STATUSES = [429, 502, 503, 504];

/** Searches through our server. Every route used here only reads, so each is safe to try again. */
export function createHttpBackend({ endpoint, key, timeout = 5000 }: HttpBackendOptions): Backend {
  let pageSettings: Settings = {};
  /** A server of 0.3 would refuse to be told the visitor's day. */
  let tellsDay: boolean | undefined;
  const usual = (): Settings => ({ today: tellsDay ? localToday() : undefined, ...pageSettings });

  async function ask<T>(route: string, body: object, signal?: AbortSignal): Promise<T> {
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    // Unlike a timer, this keeps no process alive once the answer has come.
    AbortSignal.timeout(timeout).addEventListener('abort', abort);
    signal?.addEventListener('abort', abort);
    let reply: (T & { code?: string; message: string; setting?: string }) | undefined;
    for (let tries = 0; tries <= RETRIES && !controller.signal.aborted; tries++) {
      if (tries) await new Promise((resume) => setTimeout(resume, RETRY_PAUSE_MS * tries));
      // A body with no JSON content type spares the browser a preflight request.
      const response = await fetch(endpoint.replace(/\/*(?=\?|$)/, route), {
        method: 'POST',
        headers: key ? { authorization: `Bearer ${key}` } : {},
        body: JSON.stringify(body),
        signal: controller.signal,
      }).catch(() => {});
      reply = await response?.json().catch(() => {});
      if (reply && response!.ok) return reply;
      if (reply && !PASSING_STATUSES.includes(response!.status)) break;
    }
    throw reply?.code
      ? new FuzzyError(reply.code, reply.message, reply.setting)
      : new FuzzyError(signal?.aborted ? 'aborted' : 'unreachable', `${endpoint} is unreachable. Check the address.`);
  }

  return {
    remote: true,
    async load(_source, settings) {
      const { takesToday, ...summary } = await ask<Summary & { takesToday?: true }>('/summary', settings);
      tellsDay = takesToday;
      pageSettings = settings;
      return summary;
    },
    search: (query, settings, signal) => ask('/results', { ...usual(), ...settings, query }, signal),
    explain: (query, index, settings) => ask('/explain', { ...usual(), ...settings, query, index }),
    dispose() {},
  };
}
