import type { Explanation, Settings } from '../../../engine/types.js';
import { isWorse, type Rank } from '../../../tuning/auto-tuner.js';
import { fieldLabel } from '../../../tuning/field-label.js';
import { applyFix, workingFixes, type Fix } from '../../../tuning/fixes.js';
import type { Mark } from '../../../tuning/lab.js';
import type { Panel } from '../panel.js';
import type { AssistantMessages } from './messages.js';

export interface Diagnosis {
  explanation: Explanation;
  /** With every field searched. */
  anywhere: Explanation;
  fixes: { fix: Fix; rank: number }[];
}

export const settingsFor = (fix: Fix, { session }: Panel): Settings => applyFix(fix, session.settings, session.dials);

/** Why a record stands where it does, and what would raise it to `wanted` or higher without harm to other searches. */
export async function diagnose(mark: Mark, wanted: number, panel: Panel, signal: AbortSignal): Promise<Diagnosis> {
  const { lab, session } = panel;
  const { draft, dials, page, notes } = session;
  const index = (await lab.locate(mark)) ?? mark.index;
  const [explanation, anywhere, pin, keepsNames] = await Promise.all([
    lab.explain(mark.query, index, draft),
    lab.explain(mark.query, index, { ...draft, fields: page.allFields, requiredWords: 'any' }),
    lab.pin(mark, draft),
    lab.guardNames(draft, signal),
  ]);
  const draftWith = (fix: Fix): Settings => ({ ...draft, ...settingsFor(fix, panel) });
  const isHarmless = async (fix: Fix): Promise<boolean> => {
    for (const other of notes.marks.filter(({ query }) => query.toLowerCase() !== mark.query.toLowerCase())) {
      if (isWorse(await lab.rank(other, draftWith(fix)), await lab.rank(other, draft))) return false;
    }
    return keepsNames(draftWith(fix));
  };
  const rankWith = (fix: Fix): Promise<Rank> => lab.rank(mark, draftWith(fix));
  const fixes = await workingFixes({ wish: mark, dials, explanation, anywhere, pin }, wanted, { rankWith, isHarmless });
  return { explanation, anywhere, fixes };
}

/** The settings of a pin that was tried, and did put the record first. */
export async function workingPin(mark: Mark, { lab, session: { draft } }: Panel): Promise<Settings | undefined> {
  const pin = await lab.pin(mark, draft);
  return pin && (await lab.rank(mark, { ...draft, ...pin })) === 1 ? pin : undefined;
}

export function fixLabel(fix: Fix, words: AssistantMessages): string {
  switch (fix.kind) {
    case 'fields':
      return words.fixFields(fix.fields.map(fieldLabel).join(', '));
    case 'tolerance':
      return words.fixTolerance;
    case 'substring':
      return words.fixSubstring;
    case 'stopwords':
      return words.fixStopwords(fix.words.join(', '));
    case 'synonym':
      return words.fixSynonym(fix.from, fix.to);
    case 'pin':
      return words.fixPin;
  }
}
