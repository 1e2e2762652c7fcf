import { FuzzyError, isFuzzyError } from '../../engine/errors.js';
import { isBusy, readBody } from '../fetch-source.js';
import type { FetchOptions } from '../types.js';
import { dig, type Service } from './service.js';
import { sleep } from './sleep.js';

const MAX_TRIES = 4;
const FIRST_WAIT = 500;
/** A service that asks for a longer wait is out of quota, and nobody would sit through it. */
export const MAX_WAIT = 60_000;
const MAX_REASON_LENGTH = 200;

export type Sender = Pick<Service, 'name' | 'accessAdvice' | 'penalty' | 'quota'>;

interface Reply {
  bytes: Uint8Array;
  headers: Headers;
}

/** One request, repeated after a wait while the service is busy (429) or failing (5xx). */
export async function request(url: URL, sender: Sender, { key, signal, progress }: FetchOptions): Promise<Reply> {
  try {
    for (let tries = 1; ; tries++) {
      const headers = key ? { authorization: `Bearer ${key}` } : undefined;
      const response = await fetch(url, { headers, signal, cache: 'no-cache' });
      if (response.ok) return { bytes: await readBody(response, progress), headers: response.headers };

      const body = await readBody(response);
      if (response.status === 429 && sender.quota?.sign.test(new TextDecoder().decode(body))) {
        throw new FuzzyError('unreachable', `${sender.name} gave error 429. ${sender.quota.advice}`);
      }
      const wait = retryWait(response, tries, sender.penalty);
      if (wait === undefined) throw refusal(response.status, body, sender);
      await sleep(wait, signal);
    }
  } catch (error) {
    if (isFuzzyError(error)) throw error;
    throw new FuzzyError(
      'unreachable',
      `Could not reach ${sender.name} at ${url.host}. Check the connection, and that other sites may read it (CORS). ` +
        sender.accessAdvice,
    );
  }
}

/** Milliseconds to wait before the next try, or nothing if there should be none. */
export function retryWait(response: Response, tries: number, penalty?: number): number | undefined {
  if (!isBusy(response) || tries >= MAX_TRIES) return undefined;
  const wait = askedWait(response) ?? (response.status === 429 && penalty ? penalty : FIRST_WAIT * 2 ** (tries - 1));
  return wait > MAX_WAIT ? undefined : wait;
}

/** The milliseconds that a busy server asks for, if it names any. */
export function askedWait(response: Response): number | undefined {
  const asked = response.headers.get('retry-after') ?? '';
  const wait = /^[\d.]+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now();
  return isBusy(response) && !Number.isNaN(wait) ? Math.max(wait, 0) : undefined;
}

function refusal(status: number, body: Uint8Array, { name, accessAdvice }: Sender): FuzzyError {
  const answer = `${name} gave error ${status}${statedReason(body)}.`;
  if (status === 429) {
    return new FuzzyError('unreachable', `${answer} It has had too many requests. Try later, or use API mode.`);
  }
  if (status >= 500) return new FuzzyError('unreachable', `${answer} It is having trouble. Try again later.`);
  return new FuzzyError(status === 404 ? 'not-found' : 'http-error', `${answer} ${accessAdvice}`);
}

/** Each service puts its own words in another place. */
function statedReason(body: Uint8Array): string {
  try {
    const reply: unknown = JSON.parse(new TextDecoder().decode(body));
    const reason = [['message'], ['error', 'message'], ['body', 'message'], ['error', 'type'], ['error'], ['errors']]
      .map((path) => dig(reply, ...path))
      .find((value) => typeof value === 'string');
    return reason ? ` (${reason.slice(0, MAX_REASON_LENGTH)})` : '';
  } catch {
    return '';
  }
}
