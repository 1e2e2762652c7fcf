import type { Context } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { FuzzyError, isFuzzyError } from '../engine/errors.js';

/** Any other `FuzzyError` is a fault in the request: 400. */
const STATUSES: Record<string, ContentfulStatusCode> = {
  'bad-key': 401,
  'read-only': 403,
  'origin-not-allowed': 403,
  'not-found': 404,
  'analytics-off': 404,
  'method-not-allowed': 405,
  'source-refused': 409,
  'body-too-large': 413,
  'rate-limited': 429,
  'engine-failed': 502,
  'too-slow': 503,
};

export type ErrorReporter = (error: unknown) => void;

/** An unexpected error may quote records or paths, so only the owner hears what it says. */
export function answerWithError(c: Context, error: unknown, report: ErrorReporter): Response {
  if (isFuzzyError(error)) {
    const { code, message, setting } = error;
    return c.json({ code, message, setting }, STATUSES[code] ?? 400);
  }
  if (!c.req.raw.signal.aborted) report(error);
  return c.json({ code: 'server-error', message: 'The search server failed. Its log says why.' }, 500);
}

export const tooSlow = (deadlineMs: number): FuzzyError =>
  new FuzzyError('too-slow', `The search took over ${deadlineMs / 1000} s. Try again, or with fewer words.`);
