import type { Description } from '../matcher.js';
import { afterWord, mergeRanges, unfoldRange } from '../text.js';
import type { Match, Range } from '../types.js';
import type { Lexicon } from './lexicon.js';
import type { Plan } from './plan.js';
import { FULL_MATCH_SCORE } from './points.js';
import { WHOLE } from './reading.js';
import { scoreRecord, type Occurrence, type Scored } from './score.js';
import { formOf } from './vocabulary.js';
import { fieldOf, LAST_FIELD, textLengthOf, type Indexing, type WordIndex } from './word-index.js';

/** Shorter words are marked only where they counted, or one letter would light up the whole row. */
const SHORTEST_MARKED_EVERYWHERE = 3;
/** Past this many, too, since each costs a walk of its field. */
const MOST_MARKED = 100;

/** The piece of text that a header stands for. Inner words belong to the text before them. */
export function pieceAt({ index, segment }: Lexicon, record: number, header: number): [field: string, text?: string] {
  const { tokens, recordStart } = index;
  let field = fieldOf(~tokens[header]);
  let number = -1;
  for (let token = recordStart[record]; token <= header; token++) {
    const place = ~tokens[token];
    if (place >= 0 && fieldOf(place) === field && textLengthOf(place)) number++;
  }
  let texts = segment.texts(record, field);
  // The last field that a place can name stands for all after it too.
  while (field >= LAST_FIELD && number >= texts.length && segment.fields[field + 1]) {
    number -= texts.length;
    texts = segment.texts(record, ++field);
  }
  return [segment.fields[field], texts[number]];
}

/** The ranges of occurrences that share a header. No offsets are stored: each word is simply the next of its form. */
function rangesIn(index: WordIndex, text: string, occurrences: Occurrence[]): Range[] {
  const { tokens } = index;
  const first = occurrences[0].header + 1;
  const starts: number[] = [];
  const ranges: Range[] = [];
  let from = 0;
  for (const { token, reading } of occurrences) {
    const last = token + reading.steps.length - 1;
    while (first + starts.length <= last) {
      const form = formOf(index, tokens[first + starts.length]);
      const start = text.indexOf(form, from);
      starts.push(start);
      if (start >= 0) from = afterWord(form, start);
    }
    for (let at = token; at <= last; at++) {
      const form = formOf(index, tokens[at]);
      const start = starts[at - first];
      const isWhole = reading.end === WHOLE || (at < last && reading.rule !== 'initials');
      const range = isWhole ? [0, form.length] : unfoldRange(form, reading.start, reading.end);
      if (start >= 0) ranges.push([start + range[0], start + range[1]]);
    }
  }
  return ranges;
}

function findMatches(
  { lexicon, terms }: Plan,
  { findings, occurrences }: Scored,
  record: number,
  markupIn: Indexing['markupIn'],
): Match[] {
  const marked: Occurrence[] = [];
  // "The" is worth marking only in a name that was typed whole.
  const isName = terms.every(({ at }) => findings[at] && findings[at].best.header === findings[0]!.best.header);
  for (const other of occurrences) {
    const { term, reading } = other;
    const { best } = findings[term.at]!;
    const isEverywhere = term.word.text.length >= SHORTEST_MARKED_EVERYWHERE && !term.isOptional;
    if (!isName && term.isOptional && (term.word.isCommon || term.word.isStopword)) continue;
    const isAsGood = !reading.isCorrected || reading === best.reading;
    if (other === best || (isEverywhere && isAsGood && marked.length < MOST_MARKED)) marked.push(other);
  }

  const matches: Match[] = [];
  for (let from = 0, to = 0; from < marked.length; from = to) {
    const { header } = marked[from];
    while (marked[to]?.header === header) to++;
    const [field, text = ''] = pieceAt(lexicon, record, header);
    const read = markupIn?.(text);
    const inText = rangesIn(lexicon.index, read?.text ?? text, marked.slice(from, to));
    const ranges = read?.rangesInValue(inText) ?? inText;
    const previous = matches.at(-1);
    if (previous?.text === text && previous.field === field) ranges.push(...matches.pop()!.ranges);
    if (ranges.length) matches.push({ field, text, ranges: mergeRanges(ranges) });
  }
  return matches;
}

/** The query with each mistyped word as this record spells it. */
function findCorrection({ lexicon: { index } }: Plan, { findings }: Scored, query: string): string | undefined {
  let correction = '';
  let from = 0;
  for (const finding of findings) {
    if (!finding?.best.reading.typos || !/typo|sound/.test(finding.best.reading.rule)) continue;
    const { form, start } = finding.best.term.word;
    if (start < from || finding.best.reading.queryWords > 1) continue;
    const spelled = formOf(index, index.tokens[finding.best.token]);
    correction += query.slice(from, start) + (form === form.toLowerCase() ? spelled.toLowerCase() : spelled);
    from = start + form.length;
  }
  return from ? (correction + query.slice(from)).trim() : undefined;
}

export function describe(plan: Plan, query: string, record: number, markupIn: Indexing['markupIn']): Description {
  const scored = scoreRecord(plan, record);
  return {
    matches: findMatches(plan, scored, record, markupIn),
    score: scored.score,
    partial: scored.score < FULL_MATCH_SCORE,
    correction: findCorrection(plan, scored, query),
  };
}
