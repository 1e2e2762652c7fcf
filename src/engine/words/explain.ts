import type { Request, Segment } from '../matcher.js';
import { nearMiss } from '../near-miss.js';
import { fold, isUnspaced } from '../text.js';
import { typoBudget } from '../typo-budget.js';
import type { Explanation, NearMiss, WordExplanation, WordMatch } from '../types.js';
import { pieceAt } from './describe.js';
import { partsOf, worthOf } from './parts.js';
import type { Plan, Term } from './plan.js';
import { APART_DOUBT, ENDING_CLOSENESS } from './points.js';
import { takesTypos } from './read-typos.js';
import { CLOSE, LOOSEST } from './reading.js';
import type { Finding, Occurrence, Scored } from './score.js';
import { formOf, wordOf } from './vocabulary.js';
import type { WordMatcher } from './word-matcher.js';

const FUZZINESS_STEPS = 20;
/** A word is called rare when no more than this share of the records have it, or only one does. */
const RARE_SHARE = 0.05;
/** And only when it is worth this much more than each other word, since rarity only weighs one against another. */
const RARER_BY = 1.15;

function trigramOverlap(a: string, b: string): number {
  const [first, second] = [a, b].map((text) => new Set(Array.from(`${text} `, (_, at) => `  ${text} `.substr(at, 3))));
  const shared = [...first].filter((trigram) => second.has(trigram)).length;
  return shared / (first.size + second.size - shared);
}

/** The nearest miss, with the lowest fuzziness that would forgive it. */
function nearestTo(
  { query, lexicon: { segment } }: Plan,
  { word }: Term,
  request: Request,
  record: number,
): NearMiss | undefined {
  const nearest = nearMiss(word.form, request, segment, record);
  const { length } = word.text;
  if (!nearest?.editDistance || length < 4 || !takesTypos(word)) return nearest;
  if (query.typoWeights[segment.fields.indexOf(nearest.field)] < 0) return nearest;
  const counted = fold(nearest.text).length > length ? length + 1 : length;
  for (let step = FUZZINESS_STEPS; typoBudget(counted, step / FUZZINESS_STEPS) >= nearest.editDistance; step--) {
    nearest.fuzziness = step / FUZZINESS_STEPS;
  }
  return nearest;
}

/** `worth` is the word's share of the score. */
function matchOf(
  { lexicon }: Plan,
  record: number,
  { occurrences }: Scored,
  { best }: Finding,
  worth: number,
): WordMatch {
  const { index } = lexicon;
  const { reading, header, term, doubt } = best;
  const textAt = ({ token, reading: { steps } }: Occurrence, textOf = formOf): string =>
    steps.map((_, step) => textOf(index, index.tokens[token + step])).join(' ');
  const own = occurrences.filter((other) => other.term === term);
  const synonyms = own.filter((other) => other.reading.rule === 'synonym');
  return {
    text: textAt(best),
    field: pieceAt(lexicon, record, header)[0],
    rule: reading.rule,
    editDistance: reading.typos,
    trigramOverlap: trigramOverlap(term.word.text, textAt(best, wordOf)),
    // The caller knows the weight as the maker gave it.
    fieldWeight: 0,
    prefixBoost: reading.rule === 'prefix' ? worth * Math.max(1 - ENDING_CLOSENESS / reading.closeness, 0) : 0,
    synonymBoost: reading.rule === 'synonym' ? worth : 0,
    synonyms: [...new Map(synonyms.map((other) => [textAt(other, wordOf), textAt(other)])).values()],
    mentions: own.length,
    ...(doubt < 1 && { doubt: doubt === APART_DOUBT ? 'apart' : 'opposite' }),
  };
}

/** Why one record of a segment is or is not among the matches. Filters and boosts are for the caller to tell. */
export function explainWords(matcher: WordMatcher, request: Request, segment: Segment, record: number): Explanation {
  const { answer, planQuery, holdingOf, scoreRecord } = matcher.steps;
  const at = matcher.segments.indexOf(segment);
  const question = matcher.questionOf({ ...request, limit: Infinity });
  const found = answer(question);
  const matched = found.ranked.some((entry) => entry.segment === segment && entry.record === record);
  let { plans } = found;
  if (!matched) {
    // Whichever reading finds more of its words tells best how near the record came.
    const count = (some: Plan[]): number => scoreRecord(some[at], record).words;
    const looser = [CLOSE, LOOSEST].map((leniency) => planQuery(question, leniency));
    plans = looser.reduce((best, other) => (count(other) > count(best) ? other : best), plans);
  }
  const plan = plans[at];
  const scored = scoreRecord(plan, record);

  const words: WordExplanation[] = [];
  for (const term of plan.terms) {
    const finding = scored.findings[term.at];
    const { form, isStopword, isUnwanted } = term.word;
    if (isStopword && isUnspaced(form) && words.at(-1)?.word.endsWith(form)) continue;
    const before = scored.findings[term.at - 1]?.best;
    const continues = finding && finding.best.reading.queryWords > 1 && finding.best.reading === before?.reading;
    if (continues) words.pop();
    // Words that were read together are told together.
    const { firstWord = 0, queryWords = 1 } = finding?.best.reading ?? {};
    const typed = queryWords > 1 ? question.words.slice(firstWord, firstWord + queryWords) : [term.word];
    const explained: WordExplanation = { word: typed.map((word) => word.form).join(' ') };
    if (finding) explained.match = matchOf(plan, record, scored, finding, matched ? worthOf(scored, finding) : 0);
    else explained.nearest = nearestTo(plan, term, request, record);
    if (isUnwanted) explained.unwanted = true;
    else if (term.isOptional) explained.stopword = true;
    [explained.foundIn] = holdingOf(
      question,
      term.word,
      plans.map(({ terms }) => terms[term.at].readings),
    );
    if (
      explained.foundIn &&
      explained.foundIn <= Math.max(question.recordCount * RARE_SHARE, +(question.recordCount > 2)) &&
      !term.isOptional &&
      plan.terms.every((other) => other === term || term.rarity >= other.rarity * RARER_BY)
    ) {
      explained.rare = true;
    }
    words.push(explained);
  }
  if (matched) return { matched, score: scored.score, parts: partsOf(plan, scored), words };
  const hasAllWords = words.length && words.every(({ match, stopword, unwanted }) => match || stopword || unwanted);
  return { matched, score: 0, parts: [], words, reason: hasAllWords ? 'outranked' : 'words' };
}
