import type { Context, MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { FuzzyError } from '../engine/errors.js';
import { MAX_NESTING } from '../engine/limits.js';

export type Input = Record<string, unknown>;

/** How a form says that a switch is on. */
export const YES = /^(true|yes|on|1)$/i;

export const isInput = (value: unknown): value is Input =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function limitBody(maxSize: number): MiddlewareHandler {
  return bodyLimit({
    maxSize,
    onError(c) {
      // The rest of the body is never read, so the connection is of no further use.
      c.header('Connection', 'close');
      throw new FuzzyError('body-too-large', `The request is larger than the limit of ${maxSize / 1024} KB.`);
    },
  });
}

function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth > MAX_NESTING || Object.values(value).some((inner) => isTooDeep(inner, depth + 1));
}

export function parseJson(text: string, what: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new FuzzyError('bad-request', `${what} is not valid JSON: ${(error as Error).message}`);
  }
  if (isTooDeep(value)) throw new FuzzyError('bad-request', `${what} is nested more than ${MAX_NESTING} deep.`);
  return value;
}

/** A name that is repeated, or ends in `[]`, gives a list. */
export function fromPairs(pairs: Iterable<[string, unknown]>): Input {
  const values = new Map<string, unknown[]>();
  for (const [key, value] of pairs) {
    if (typeof value !== 'string') throw new FuzzyError('bad-request', `"${key}" is a file. Send it as text.`);
    if (!values.has(key)) values.set(key, []);
    values.get(key)!.push(value);
  }
  return Object.fromEntries(
    [...values].map(([key, list]) =>
      key.endsWith('[]') ? [key.slice(0, -2), list] : [key, list.length > 1 ? list : list[0]],
    ),
  );
}

/** The body, as JSON or a form. No-code tools often mislabel it, so its first character tells which. */
export async function readBody(c: Context): Promise<unknown> {
  if (/^multipart\/form-data/i.test(c.req.header('content-type') ?? '')) {
    const form = await c.req.formData().catch(() => {
      throw new FuzzyError('bad-request', 'The body is not a valid multipart form.');
    });
    return fromPairs(form);
  }
  const text = (await c.req.text()).trim();
  const isJson = /^["[{]/.test(text) || (text && !text.includes('='));
  return isJson ? parseJson(text, 'The body') : fromPairs(new URLSearchParams(text));
}
