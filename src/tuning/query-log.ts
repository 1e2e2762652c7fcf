import { FuzzyError } from '../engine/errors.js';
import { MAX_QUERY_LENGTH } from '../engine/limits.js';
import type { SearchResult } from '../engine/types.js';

const OUTCOMES = ['found', 'corrected', 'partial', 'none'] as const;
/** `corrected` found records through a typo, and `partial` none that has all the words. */
export type Outcome = (typeof OUTCOMES)[number];

export const readOutcome = (value: unknown): Outcome | undefined => OUTCOMES.find((outcome) => outcome === value);

/** A page that a rule offers is an answer too. */
export function outcomeOf({ total, partial, correction, goTo }: Omit<SearchResult, 'hits'>): Outcome {
  if (goTo) return 'found';
  if (!total) return 'none';
  return partial ? 'partial' : correction ? 'corrected' : 'found';
}

/** One search, as it stood when the visitor stopped typing. */
export interface LogEntry {
  query: string;
  /** How many records it found. */
  total: number;
  /** Release 0.3 and those before it logged none. */
  outcome?: Outcome;
  /** Milliseconds since 1970. */
  time: number;
  /** Milliseconds until the answer. */
  latency?: number;
  /** The title of the result that was chosen, or `true` where titles are not kept. */
  clicked?: string | true;
  /** A random mark shared by the searches of one page view. */
  visit?: string;
}

/** A partial match that the visitor went on to choose was no failure. */
export const hasFailed = ({ outcome, total, clicked }: LogEntry): boolean =>
  outcome ? outcome === 'none' || (outcome === 'partial' && !clicked) : !total;

/** The log as it is stored and sent. */
export interface LogBatch {
  version: 1;
  entries: LogEntry[];
}

export const MAX_LOG_ENTRIES = 1000;
const MAX_VISIT_LENGTH = 40;
const LATEST_DATE = 8.64e15;

export const HIDDEN_EMAIL = '[email]';
export const HIDDEN_NUMBER = '[number]';

/** Five digits or more, however they are grouped. Years and sizes are shorter, and worth keeping. */
const LONG_NUMBER = /[+(]*\p{Nd}(?:[\s.,/()\p{Pd}]{0,3}\p{Nd}){4,}/gu;

/** Strips what could identify a person: e-mail addresses (half-typed ones too), long numbers and record contents. */
export function anonymize({ query, clicked, ...rest }: LogEntry): LogEntry {
  return {
    ...rest,
    query: query
      .replace(/\S+/g, (word) => (/[@＠]|%40/.test(word) ? HIDDEN_EMAIL : word))
      .replace(LONG_NUMBER, HIDDEN_NUMBER),
    ...(clicked && { clicked: true }),
  };
}

const isAmount = (value: unknown): value is number => typeof value === 'number' && value >= 0 && value <= LATEST_DATE;

function readEntry(value: unknown): LogEntry[] {
  const { query, total, outcome, time, latency, clicked, visit } = (value ?? {}) as Record<string, unknown>;
  if (typeof query !== 'string' || !query.trim() || !isAmount(total) || !isAmount(time)) return [];
  const entry: LogEntry = { query: query.slice(0, MAX_QUERY_LENGTH), total, time };
  if (readOutcome(outcome)) entry.outcome = readOutcome(outcome);
  if (isAmount(latency)) entry.latency = latency;
  if (clicked) entry.clicked = typeof clicked === 'string' ? clicked.slice(0, MAX_QUERY_LENGTH) : true;
  if (typeof visit === 'string') entry.visit = visit.slice(0, MAX_VISIT_LENGTH);
  return [entry];
}

/** The well-formed entries of a batch that came from storage or the network. */
export function readLogEntries(batch: unknown): LogEntry[] {
  const { version, entries } = (batch ?? {}) as Record<string, unknown>;
  if (version !== 1 || !Array.isArray(entries) || entries.length > MAX_LOG_ENTRIES) {
    throw new FuzzyError(
      'bad-log',
      `A search log must look like { "version": 1, "entries": […] }, with at most ${MAX_LOG_ENTRIES} entries.`,
    );
  }
  return entries.flatMap(readEntry);
}
