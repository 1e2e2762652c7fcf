import type { Request, Segment } from '../matcher.js';
import { nearMiss } from '../near-miss.js';
import { fold, isUnspaced } from '../text.js';
import { typoBudget } from '../typo-budget.js';
import type { Explanation, NearMiss, ScorePart, WordExplanation, WordMatch } from '../types.js';
import { align, type Alignment, type Occurrence } from './align.js';
import { bestAttempt } from './find.js';
import { closenessPoints, planQuery, positionPoints, type Plan, type Term } from './plan.js';
import { CLOSENESS, COST, FIELD, LENGTH, ORDER, POSITION } from './points.js';
import { matchedWords, parseQuery, scoreBand, scoreOf } from './query.js';
import { takesTypos } from './read-word.js';
import { LOOSEST } from './reading.js';
import { formOf, wordOf } from './vocabulary.js';
import { fieldOf } from './word-index.js';
import type { WordMatcher } from './word-matcher.js';

const FUZZINESS_STEPS = 20;

function trigramOverlap(a: string, b: string): number {
  const [first, second] = [a, b].map((text) => new Set(Array.from(`${text} `, (_, at) => `  ${text} `.substr(at, 3))));
  const shared = [...first].filter((trigram) => second.has(trigram)).length;
  return shared / (first.size + second.size - shared);
}

function partsOf({ query, index }: Plan, { chosen, points }: Alignment, perPoint: number): ScorePart[] {
  const part = (name: string, most: number, pointsOf: (occurrence: Occurrence) => number): ScorePart => ({
    name,
    value: perPoint * chosen.reduce((sum, occurrence) => sum + pointsOf(occurrence), 0),
    max: perPoint * most,
  });
  const { length } = query.words;
  const { typedPoints, required } = query;
  return [
    { name: 'words', value: scoreBand(query, matchedWords(query, points))[0], max: scoreBand(query, required)[0] },
    part('spelling', required * typedPoints, (o) =>
      o.reading.isCorrected || o.term.word.isOptional ? 0 : typedPoints,
    ),
    part('closeness', length * CLOSENESS, (o) => closenessPoints(index, o.term, o.reading, index.tokens[o.token])),
    part('field', length * FIELD, (o) => query.fieldPoints[fieldOf(o.place)]),
    part('order', length * ORDER, (o) => o.order),
    part('position', length * POSITION, (o) => positionPoints(o.term.at, o.place)),
    part('length', length * LENGTH, (o) => o.length),
  ];
}

/** The nearest miss, with the lowest fuzziness that would forgive it. */
function nearestTo({ query }: Plan, { word }: Term, segment: Segment, record: number): NearMiss | undefined {
  const nearest = nearMiss(word.form, query.request, segment, record);
  const { length } = word.text;
  if (!nearest?.editDistance || length < 4 || !takesTypos(word.text)) return nearest;
  if (query.typoFieldPoints[segment.fields.indexOf(nearest.field)] < 0) return nearest;
  const counted = fold(nearest.text).length > length ? length + 1 : length;
  for (let step = FUZZINESS_STEPS; typoBudget(counted, step / FUZZINESS_STEPS) >= nearest.editDistance; step--) {
    nearest.fuzziness = step / FUZZINESS_STEPS;
  }
  return nearest;
}

export function explainWords(matcher: WordMatcher, request: Request, segment: Segment, record: number): Explanation {
  const { segments } = matcher;
  const query = parseQuery(request, matcher.rulesFor(request));
  const { plans, fewestWords } = bestAttempt(segments, query);
  let plan = plans[segments.indexOf(segment)];
  let alignment = align(plan, record);
  const { index } = plan;
  const matchedCount = matchedWords(query, alignment.points);
  const matched = matchedCount >= Math.max(fewestWords, 1);
  if (!matched) alignment = align((plan = planQuery(index, query, LOOSEST)), record);
  const perPoint = matched ? scoreBand(query, matchedCount)[1] / (query.matchPoints - 1) : 0;

  const textAt = ({ token, reading }: Occurrence, textOf = formOf): string =>
    reading.steps.map((_, step) => textOf(index, index.tokens[token + step])).join(' ');
  const matchOf = (occurrence: Occurrence, typed: string): WordMatch => {
    const { reading, place, term } = occurrence;
    const synonyms = alignment.occurrences[term.at].filter((other) => other.reading.rule === 'synonym');
    const isStart = reading.rule === 'prefix' && request.settings.prefixBoost;
    return {
      text: textAt(occurrence),
      field: segment.fields[fieldOf(place)],
      rule: reading.rule,
      editDistance: reading.typos,
      trigramOverlap: trigramOverlap(typed, textAt(occurrence, wordOf)),
      // `explainRecord` knows the weight as the maker gave it.
      fieldWeight: 0,
      prefixBoost: isStart ? perPoint * (COST.ending - reading.cost) : 0,
      synonymBoost: reading.rule === 'synonym' ? perPoint * Math.max(CLOSENESS - reading.cost, 0) : 0,
      synonyms: [...new Map(synonyms.map((other) => [textAt(other, wordOf), textAt(other)])).values()],
    };
  };

  const words: WordExplanation[] = [];
  for (const term of plan.terms) {
    const occurrence = alignment.chosen.find((chosen) => chosen.term === term);
    const { form, text, isOptional } = term.word;
    if (isOptional && isUnspaced(form) && words.at(-1)?.word.endsWith(form)) continue;
    const continues = occurrence?.previous?.token === occurrence?.token && occurrence?.order === ORDER;
    const explained: WordExplanation = { word: continues ? `${words.pop()!.word} ${form}` : form };
    if (occurrence) explained.match = matchOf(occurrence, text);
    else explained.nearest = nearestTo(plan, term, segment, record);
    if (isOptional) explained.stopword = true;
    words.push(explained);
  }
  if (matched) {
    return { matched, score: scoreOf(query, alignment.points), parts: partsOf(plan, alignment, perPoint), words };
  }
  const hasAllWords = words.length && words.every(({ match, stopword }) => match || stopword);
  return { matched, score: 0, parts: [], words, reason: hasAllWords ? 'outranked' : 'words' };
}
