import type { ResolvedSettings } from './settings.js';
import type { Explanation, Match } from './types.js';

/** A fixed run of records. An index is one segment, plus a few small ones for records changed since it was built. */
export interface Segment {
  readonly size: number;
  /** The searched fields. Matchers know a field by its place in this list. */
  readonly fields: string[];
  /** The pieces of text that one record holds in one field. */
  texts(record: number, field: number): string[];
  /** Where the fields are many and a record has few: those that it may have, in order. */
  fieldsOf?(record: number): number[] | undefined;
  /** Each record's position among all records, or -1 once it is removed. Absent: its own number. */
  positions?: Int32Array;
  /** The word matcher builds it at first use, and is told of each record that goes. */
  lexicon?: { tally(record: number, sign: number): void };
}

export interface Request {
  query: string;
  settings: ResolvedSettings;
  /** By field: from 0 to 1, where 1 is the heaviest; or -1 for a field that this query does not search. */
  weights: number[];
  /** How many of the best matches to rank. May be `Infinity`. */
  limit: number;
  /** Records that fail this are not matches. */
  accepts?: (position: number, segment?: Segment, record?: number) => boolean;
  /** Weighs a record's score by its boost. It never raises one, and a higher score stays the higher. */
  lift?: (score: number, position: number) => number;
}

export interface Ranked {
  segment: Segment;
  record: number;
  position: number;
  score: number;
  /** It only follows the full matches. */
  isPartial?: boolean;
}

export interface Description {
  matches: Match[];
  partial?: boolean;
  correction?: string;
  /** In word matching, before any boost. */
  score?: number;
}

export interface Found {
  total: number;
  /** Best first; equal scores by position. */
  ranked: Ranked[];
  /** Works out the ranges, which only the hits that are shown need. */
  describe(ranked: Ranked): Description;
}

/** Finds matches among the segments that it was made for. */
export interface Matcher {
  find(request: Request): Found;
  /** Word matching is explained from outside, so that the standard script need not carry it. */
  explain?(request: Request, segment: Segment, record: number): Explanation;
}

/** The segment that holds the record at a position, and its number there. */
export function locate(segments: Segment[], position: number): [Segment, number] {
  const segment = segments.find(({ positions }) => positions?.includes(position) ?? true)!;
  return [segment, segment.positions?.indexOf(position) ?? position];
}

/** The record's position, or -1 when it is removed. */
export const positionOf = ({ positions }: Segment, record: number): number => (positions ? positions[record] : record);

/** The same, and -1 too when it is filtered out. */
export function livePosition(segment: Segment, record: number, { accepts }: Request): number {
  const position = positionOf(segment, record);
  return position < 0 || (accepts && !accepts(position, segment, record)) ? -1 : position;
}
