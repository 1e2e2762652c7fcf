import { FuzzyError, nearestName } from '../errors.js';
import { resolveField } from '../fields.js';
import type { ColumnChoice, Settings } from '../types.js';

const CHOICES =
  'title text label list path yes/no code amount quantity date time size link picture place machine day-first month-first decimal-point decimal-comma'.split(
    ' ',
  ) as ColumnChoice[];

/** The setting `columns` must name columns that there are, and kinds that there are. */
export function checkChoices({ columns = {} }: Settings, records: readonly unknown[]): void {
  for (const [name, choice] of Object.entries(columns)) {
    resolveField(name, records);
    if (CHOICES.includes(choice)) continue;
    const message = `A column cannot hold "${choice}". Did you mean "${nearestName(choice, CHOICES)}"? The choices are: ${CHOICES.join(', ')}.`;
    throw new FuzzyError('bad-setting', message);
  }
}
