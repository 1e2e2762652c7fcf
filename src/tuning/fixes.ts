import { synonymRules } from '../engine/synonyms.js';
import type { Explanation, Settings } from '../engine/types.js';
import type { Rank } from './auto-tuner.js';
import { dialSettings, PRESETS, withWeight, type Dials } from './dials.js';
import { STOP_WORDS } from './stop-words.js';
import { distinctRules } from './synonym-rules.js';

/** A change that may bring a record into the results. */
export type Fix =
  | { kind: 'fields'; fields: string[] }
  | { kind: 'tolerance'; fuzziness: number }
  | { kind: 'substring' }
  | { kind: 'stopwords'; words: string[] }
  | { kind: 'synonym'; from: string; to: string }
  | { kind: 'pin'; settings: Settings };

/** A query, and the record that the maker wants it to find. */
export interface Wish {
  query: string;
  /** As `pins` name it. */
  id: string;
  title: string;
}

interface Inquiry {
  wish: Wish;
  dials: Dials;
  /** Under the current settings. */
  explanation: Explanation;
  /** With every field searched. */
  anywhere: Explanation;
  /** The settings that would pin it, if any can. */
  pin?: Settings;
}

/** A synonym to a longer title would hardly ever match anything else, and is better said as a pin. */
const LONGEST_SYNONYM_WORDS = 6;
const COMMON_WORDS = new Set([...STOP_WORDS.values()].flat());

const failedWords = ({ words }: Explanation): Explanation['words'] =>
  words.filter((word) => !word.match && !word.stopword);

/** What is worth trying: settings, which may help other searches too, and then what concerns only this one. */
function candidateFixes({ wish, dials, explanation, anywhere, pin }: Inquiry): Fix[] {
  const failed = failedWords(explanation);
  const fixes: Fix[] = [];

  const holding = new Set(anywhere.words.flatMap(({ match }) => match?.field ?? []));
  const fields = [...holding].filter((field) => !dials.weights.has(field));
  if (fields.length) fixes.push({ kind: 'fields', fields });

  const needed = Math.max(0, ...failed.map(({ nearest }) => nearest?.fuzziness ?? 0));
  const fuzziness = [...Object.values(PRESETS), 1].find((preset) => preset >= needed);
  if (fuzziness && needed > dials.fuzziness) fixes.push({ kind: 'tolerance', fuzziness });
  if (!dials.substring) fixes.push({ kind: 'substring' });

  const words = failed.map(({ word }) => word.toLowerCase());
  if (words.length && words.every((word) => COMMON_WORDS.has(word))) fixes.push({ kind: 'stopwords', words });

  if (pin) fixes.push({ kind: 'pin', settings: pin });
  // Taught to "cheap", or to a phrase that begins so, one pizzeria would answer every search for something cheap.
  if (explanation.words.length === 1 && wish.title.split(/\s+/).length <= LONGEST_SYNONYM_WORDS) {
    fixes.push({ kind: 'synonym', from: wish.query.trim().toLowerCase(), to: wish.title });
  }
  return fixes;
}

/** The settings that carry out a fix, to lay over the current ones. */
export function applyFix(fix: Fix, settings: Settings, dials: Dials): Settings {
  switch (fix.kind) {
    case 'fields':
      return dialSettings(fix.fields.reduce((wider, field) => withWeight(wider, field, 1), dials));
    case 'tolerance':
      return { fuzziness: fix.fuzziness };
    case 'substring':
      return { substring: true };
    case 'stopwords':
      return { stopwords: [...(settings.stopwords ?? []), ...fix.words] };
    case 'synonym':
      return { synonyms: distinctRules([...synonymRules(settings), { from: fix.from, to: fix.to }]), synonymMap: [] };
    case 'pin':
      return fix.settings;
  }
}

interface Trials {
  rankWith(fix: Fix): Promise<Rank>;
  /** Whether other searches are as good with it as without. */
  isHarmless(fix: Fix): Promise<boolean>;
}

/** The fixes that were tried, raised the record to `wanted` or higher and did no harm, each with the rank it gave. */
export async function workingFixes(
  inquiry: Inquiry,
  wanted: number,
  { rankWith, isHarmless }: Trials,
): Promise<{ fix: Fix; rank: number }[]> {
  const working = [];
  for (const fix of candidateFixes(inquiry)) {
    const rank = (await rankWith(fix)) ?? Infinity;
    if (rank <= wanted && (fix.kind === 'pin' || (await isHarmless(fix)))) working.push({ fix, rank });
  }
  return working;
}
