import type { Settings } from '../types.js';
import { isMachineData } from './machine-data.js';
import { choiceFor } from './names.js';
import { searchedFields } from './searched.js';
import { chooseTitle } from './title.js';
import { isYesNo } from './yes-no.js';

/** The fields worth searching, the title first. Only the shape of their first values is read, so that no result waits. */
export function detectFields(records: readonly unknown[], settings: Settings = {}): string[] {
  const fields = searchedFields(
    records,
    (field, seemsWorthIt) => {
      const choice = choiceFor(field.name, settings);
      if (choice) return /^(title|text|label|list|path|code|quantity|size)$/.test(choice);
      return seemsWorthIt && !isMachineData(field) && !(field.texts[1] && isYesNo([...new Set(field.texts)]));
    },
    chooseTitle,
  );
  const isTitle = (field: string): number => +(choiceFor(field, settings) === 'title');
  return fields.sort((a, b) => isTitle(b) - isTitle(a));
}
