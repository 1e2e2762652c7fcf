import type { Description, Segment } from '../matcher.js';
import { afterWord, mergeRanges, unfoldRange } from '../text.js';
import type { Match, Range } from '../types.js';
import { align, type Alignment, type Occurrence } from './align.js';
import type { Plan } from './plan.js';
import { matchedWords } from './query.js';
import { WHOLE } from './reading.js';
import { formOf } from './vocabulary.js';
import { fieldOf, textLengthOf, type WordIndex } from './word-index.js';

/** Shorter words are marked only where they counted, or one letter would light up the whole row. */
const SHORTEST_MARKED_EVERYWHERE = 3;
/** Past this many, too, since each costs a walk of its field. */
const MOST_MARKED = 100;

/** Which of its field's pieces of text a header stands for. Humps belong to the text before them. */
function textNumber({ tokens, recordStart }: WordIndex, record: number, header: number): number {
  const field = fieldOf(~tokens[header]);
  let number = -1;
  for (let token = recordStart[record]; token <= header; token++) {
    const place = ~tokens[token];
    if (place >= 0 && fieldOf(place) === field && textLengthOf(place)) number++;
  }
  return number;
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

function findMatches({ index }: Plan, { chosen, occurrences }: Alignment, segment: Segment, record: number): Match[] {
  const marked: Occurrence[] = [];
  for (const best of chosen) {
    const { term, reading } = best;
    const isEverywhere = term.word.text.length >= SHORTEST_MARKED_EVERYWHERE && !term.word.isOptional;
    for (const other of occurrences[term.at]) {
      const isAsGood = !other.reading.isCorrected || other.reading === reading;
      if (other === best || (isEverywhere && isAsGood && marked.length < MOST_MARKED)) marked.push(other);
    }
  }
  if (chosen.length > 1) marked.sort((a, b) => a.header - b.header);

  const matches: Match[] = [];
  for (let from = 0, to = 0; from < marked.length; from = to) {
    const { header, place } = marked[from];
    while (marked[to]?.header === header) to++;
    const field = segment.fields[fieldOf(place)];
    const text = segment.texts(record, fieldOf(place))[textNumber(index, record, header)] ?? '';
    const ranges = rangesIn(index, text, marked.slice(from, to));
    const previous = matches.at(-1);
    if (previous?.text === text && previous.field === field) ranges.push(...matches.pop()!.ranges);
    if (ranges.length) matches.push({ field, text, ranges: mergeRanges(ranges) });
  }
  return matches;
}

/** The query with each mistyped word as this record spells it. */
function findCorrection({ index, query }: Plan, { chosen }: Alignment): string | undefined {
  const typos = chosen.filter(({ reading }) => reading.rule === 'typo');
  if (!typos.length) return undefined;
  let rest = query.request.query;
  let correction = '';
  for (const word of query.words) {
    const typo = typos.find(({ term }) => term.word === word);
    const start = rest.indexOf(word.form);
    if (start < 0) continue;
    const form = typo ? formOf(index, index.tokens[typo.token]) : word.form;
    correction += rest.slice(0, start) + (word.form === word.form.toLowerCase() ? form.toLowerCase() : form);
    rest = rest.slice(start + word.form.length);
  }
  return (correction + rest).trim();
}

export function describe(plan: Plan, segment: Segment, record: number): Description {
  const alignment = align(plan, record);
  return {
    matches: findMatches(plan, alignment, segment, record),
    partial: matchedWords(plan.query, alignment.points) < plan.query.required,
    correction: findCorrection(plan, alignment),
  };
}
