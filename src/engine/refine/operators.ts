import { findField } from '../fields.js';
import { readMarkup } from '../markup/read.js';
import { livePosition, type Found, type Matcher, type Ranked, type Request, type Segment } from '../matcher.js';
import { byScore } from '../ranking.js';
import { findUnasked } from '../result.js';
import { fold, isUnspaced, mergeRanges, unfoldRange } from '../text.js';
import type { Match } from '../types.js';
import { MAY_BE_MARKUP } from '../words/word-index.js';
import { agreesInCase, mindsCase } from './letter-case.js';

interface Operand {
  text: string;
  isNegated: boolean;
  /** The field's number, or -1 for any. */
  field: number;
  /** What the folded text must hold. Without it, `text` is matched as any query is. */
  pattern?: RegExp;
}

const OPERAND = /(!?)(?:([^\s:"]+):(?=\S))?([=^]?)(?:["“]([^"”]*)["”]?|(\S+?))(\$?)(?=\s|$)/g;
/** A literal match is as sure as a match can be; the rest of its score is for the field and for brevity. */
const LITERAL_SCORE = 0.8;

function patternOf(text: string, before: string, after: string, isPhrase: boolean): RegExp {
  const folded = fold(text).trim();
  const body = folded.replace(/[$(-+.?[-^{-}]/g, '\\$&').replace(/\s+/g, '[\\s\\p{P}]+');
  const edge = isUnspaced(folded) || (after && !isPhrase) ? '[]' : '[\\p{L}\\p{N}]';
  const start = before ? '(?<=^\\s*)' : `(?<!${edge})`;
  const end = after || before === '=' ? '(?=\\s*$)' : isPhrase ? `(?!${edge})` : '';
  return new RegExp(start + body + end, 'u');
}

/** A record must satisfy one operand of each clause. Ordinary words together make one clause. */
function parseClauses(query: string, fields: string[]): Operand[][] {
  const clauses: Operand[][] = [];
  let followsBar = false;
  for (const [all, not, name, before, phrase, word, after] of query.matchAll(OPERAND)) {
    const field = name ? fields.indexOf(findField(name, fields)!) : -1;
    // A colon after anything but a field's name is only punctuation.
    const text = (name && field < 0 ? `${name}:` : '') + (phrase ?? word);
    // An operator that waits for its word changes nothing yet.
    if (/[^\s!=^|]/.test(text)) {
      const isLiteral = not || before || after || phrase;
      const pattern = isLiteral ? patternOf(text, before, after, !!phrase) : undefined;
      const clause = (followsBar && clauses.pop()) || [];
      clauses.push([...clause, { text, isNegated: !!not, field, pattern }]);
    }
    followsBar = all === '|';
  }
  const isOrdinary = ([first, second]: Operand[]): boolean => !second && !first.pattern && first.field < 0;
  const text = clauses.flatMap((clause) => (isOrdinary(clause) ? clause[0].text : [])).join(' ');
  const others = clauses.filter((clause) => !isOrdinary(clause));
  return text && others.length ? [[{ text, isNegated: false, field: -1 }], ...others] : others;
}

function findLiteral(segments: Segment[], request: Request, { text: typed, pattern, isNegated }: Operand): Found {
  const ranked: Ranked[] = [];
  const matchesAt: Match[][] = [];
  for (const segment of segments) {
    for (let record = 0; record < segment.size; record++) {
      const position = livePosition(segment, record, request);
      if (position < 0) continue;
      const matches: Match[] = (matchesAt[position] = []);
      let score = 0;
      request.weights.forEach((weight, field) => {
        for (const value of weight < 0 ? [] : segment.texts(record, field)) {
          const read = MAY_BE_MARKUP.test(value) ? readMarkup(value) : undefined;
          const text = read?.text ?? value;
          const found = pattern!.exec(fold(text));
          const range = found && unfoldRange(text, found.index, found.index + found[0].length);
          if (!range || (mindsCase(request) && !agreesInCase(typed, text.slice(...range)))) continue;
          matches.push({ field: segment.fields[field], text: value, ranges: read?.rangesInValue([range]) ?? [range] });
          const share = (range[1] - range[0]) / text.length;
          score = Math.max(score, LITERAL_SCORE + ((1 - LITERAL_SCORE) * (weight + share)) / 2);
        }
      });
      if (!matches.length === isNegated) ranked.push({ segment, record, position, score: score || 1 });
    }
  }
  return { total: ranked.length, ranked, describe: ({ position }) => ({ matches: matchesAt[position] }) };
}

function mergeMatches(matches: Match[]): Match[] {
  const merged = new Map<string, Match>();
  for (const { field, text, ranges } of matches) {
    const key = `${field}\0${text}`;
    merged.set(key, { field, text, ranges: mergeRanges([...(merged.get(key)?.ranges ?? []), ...ranges]) });
  }
  return [...merged.values()];
}

/** Every match, where the query uses an operator. A record's score is the product of its best in each clause. */
export function findWithOperators(matcher: Matcher, segments: Segment[], request: Request): Found | undefined {
  const clauses = parseClauses(request.query, segments[0].fields);
  if (!clauses.length) return undefined;
  const settings = { ...request.settings, requiredWords: 'all', showAll: true } as const;
  const everything = { ...request, settings, limit: Infinity, lift: undefined };
  const operands: [Found, Map<number, Ranked>][] = [];
  let { ranked } = findUnasked(segments, everything);
  for (const clause of clauses) {
    const scores = new Map<number, number>();
    for (const operand of clause) {
      const weights = request.weights.map((weight, field) => ([-1, field].includes(operand.field) ? weight : -1));
      const found = operand.pattern
        ? findLiteral(segments, { ...everything, weights }, operand)
        : matcher.find({ ...everything, weights, query: operand.text });
      operands.push([found, new Map(found.ranked.map((entry) => [entry.position, entry]))]);
      for (const { position, score } of found.ranked) scores.set(position, Math.max(score, scores.get(position) ?? 0));
    }
    ranked = ranked.filter((entry) => scores.has(entry.position));
    for (const entry of ranked) entry.score *= scores.get(entry.position)!;
  }
  for (const entry of ranked) entry.score = request.lift?.(entry.score, entry.position) ?? entry.score;
  const matchesAt = (position: number): Match[] =>
    operands.flatMap(([found, entries]) =>
      entries.has(position) ? found.describe(entries.get(position)!).matches : [],
    );
  return {
    total: ranked.length,
    ranked: ranked.sort(byScore),
    describe: ({ position }) => ({ matches: mergeMatches(matchesAt(position)) }),
  };
}
