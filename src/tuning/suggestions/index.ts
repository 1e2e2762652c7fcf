import { fieldTexts } from '../../engine/fields.js';
import type { SynonymRule } from '../../engine/types.js';
import type { Rewording } from '../log-summary.js';
import { distinctBy, leadsTo } from '../synonym-rules.js';
import { FINDERS } from './finders.js';
import { keepsSense, type SenseJudge } from './senses.js';
import { suggestionKey, type Suggestion } from './suggestion.js';
import { surveyRecords, type RecordTexts } from './survey.js';

export type { SenseJudge };
export * from './suggestion.js';

/** So that one prolific kind does not bury the others. */
const MAX_OF_A_KIND = 20;

function* textsOf(records: readonly unknown[], fields: string[]): Iterable<RecordTexts> {
  for (const record of records) yield fields.map((field) => fieldTexts(record, field));
}

/** How many records stand behind a suggestion. */
const supportOf = ({ evidence }: Suggestion): number =>
  'counts' in evidence ? evidence.counts[0] + evidence.counts[1] : 'count' in evidence ? evidence.count : 1;

/** Synonyms that the records themselves point to. It pauses as it goes, so the page stays responsive. */
export async function suggestFromRecords(
  records: readonly unknown[],
  fields: string[],
  signal?: AbortSignal,
  judge?: SenseJudge,
): Promise<Suggestion[]> {
  const survey = await surveyRecords(textsOf(records, fields), signal);
  return FINDERS.flatMap((finders) =>
    distinctBy(
      finders.flatMap((find) => [...find(survey)]),
      suggestionKey,
    )
      .filter((suggestion) => keepsSense(suggestion, survey, judge))
      .sort((a, b) => supportOf(b) - supportOf(a))
      .slice(0, MAX_OF_A_KIND),
  );
}

export const suggestFromLog = (rewordings: Rewording[]): Suggestion[] =>
  rewordings.map(({ from, to, count }) => ({ terms: [from, to], evidence: { kind: 'rewording', count } }));

/** Those that the maker has yet to accept or dismiss, each once. */
export function openSuggestions(suggestions: Suggestion[], rules: SynonymRule[], dismissed: string[]): Suggestion[] {
  return distinctBy(suggestions, suggestionKey).filter((suggestion) => {
    const [a, b] = suggestion.terms;
    const isKnown = a.toLowerCase() === b.toLowerCase() || leadsTo(rules, a, b) || leadsTo(rules, b, a);
    return !isKnown && !dismissed.includes(suggestionKey(suggestion));
  });
}
