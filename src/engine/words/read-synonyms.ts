import { distancesToStarts } from '../distance.js';
import { otherForms } from '../languages/table.js';
import type { ResolvedSettings } from '../settings.js';
import { synonymRules } from '../synonyms.js';
import { wordsOf } from '../text.js';
import { typoBudget } from '../typo-budget.js';
import { PREFIX_CLOSENESS, SYNONYM_CLOSENESS, TYPO_CLOSENESS } from './points.js';
import { mayBeMistyped } from './read-typos.js';
import { corrected, reading, type AddReading, type Leniency } from './reading.js';
import { wordsEqual, type LookUps } from './look-up.js';
import type { Question, Synonym } from './question.js';

const SHORTEST_UNFINISHED_SYNONYM = 3;

export function compileSynonyms(settings: ResolvedSettings): Synonym[] {
  const phrasesOf = (terms: string | string[]): string[][] =>
    [terms]
      .flat()
      .map(wordsOf)
      .filter((words) => words.length);
  return synonymRules(settings).flatMap((rule) => {
    const { from, to } = Array.isArray(rule) ? { from: rule, to: rule } : rule;
    const targets = phrasesOf(to);
    return phrasesOf(from).map((source) => ({
      source,
      targets: targets.filter((target) => `${target}` !== `${source}`),
    }));
  });
}

/** The typos between a query word and a word of a synonym, or `Infinity` when they do not match. */
function typosTo(wanted: string, text: string, forms: string[], mayBeUnfinished: boolean, budget: number): number {
  if (mayBeUnfinished ? wanted.startsWith(text) : wanted === text) return 0;
  if (forms.includes(wanted)) return 0;
  if (!budget) return Infinity;
  const distances = distancesToStarts(text, wanted.slice(0, text.length + budget + 1));
  const typos = mayBeUnfinished ? Math.min(...distances) : (distances[wanted.length] ?? Infinity);
  return typos <= budget ? typos : Infinity;
}

export function readSynonyms(lookUps: LookUps, question: Question, add: AddReading, leniency: Leniency): void {
  const { words, synonyms, language, request } = question;
  const forms = words.map(({ text }) => otherForms(text, language));
  const budgets = words.map((word) =>
    word.text.length > 3 && mayBeMistyped(word, leniency)
      ? Math.min(leniency.typos, typoBudget(word.text.length, request.settings.fuzziness))
      : 0,
  );
  for (const { source, targets } of synonyms) {
    for (let from = 0; from < words.length; from++) {
      // The query may stop partway through the synonym, but only as a guess: "new" alone is not "new york".
      const to = Math.min(from + source.length, words.length);
      const isCutShort = to - from < source.length;
      let typos = isCutShort && !leniency.guesses ? Infinity : 0;
      for (let at = from; at < to && typos < Infinity; at++) {
        const word = words[at];
        const mayBeUnfinished = word.isUnfinished && (at > from || word.text.length >= SHORTEST_UNFINISHED_SYNONYM);
        typos += typosTo(source[at - from], word.text, forms[at], mayBeUnfinished, budgets[at]);
      }
      if (typos === Infinity) continue;
      const isUnfinished = isCutShort || words[to - 1].text.length < source[to - from - 1].length - typos;
      const closeness = SYNONYM_CLOSENESS * TYPO_CLOSENESS ** typos * (isUnfinished ? PREFIX_CLOSENESS : 1);
      for (const target of targets) {
        const last = target.at(-1)!;
        for (const ending of [last, ...otherForms(last, language)]) {
          const steps = [...target.slice(0, -1), ending].map((text) => wordsEqual(lookUps, text));
          const found = reading('synonym', steps, closeness);
          add(typos || isCutShort ? corrected(found, typos) : found, from, to);
        }
      }
    }
  }
}
