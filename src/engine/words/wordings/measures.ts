import { groupsOf, otherForms, type LanguageTable } from '../../languages/table.js';
import { wordsEqual } from '../look-up.js';
import { SIZE_CLOSENESS } from '../points.js';
import type { Wording } from '../question.js';
import { isEmpty } from '../vocabulary.js';
import { readPhrase } from './variants.js';

/** Units that measure one thing, by their symbols, each with its size. */
const SCALES: Record<string, number>[] = [
  { mm: 1, cm: 10, m: 1e3, km: 1e6 },
  { mg: 1, g: 1e3, kg: 1e6 },
  { ml: 1, cl: 10, l: 1e3 },
  { w: 1, kw: 1e3 },
  { gb: 1, tb: 1e3 },
  { in: 1, ft: 12 },
  { oz: 1, lb: 16 },
];
const QUARTERS = ['1/4', '1/2', '3/4'];
/** Enough digits for any label, and too few for a rounding error. */
const PRECISION = 9;

function valueOf(number: string): number {
  const [above, below = 1] = number.split('/');
  return +above / +below;
}

/** An amount in any spelling of its unit or in a larger or smaller one, and a size as a word or in letters. */
export function measures(table: LanguageTable): Wording {
  const [units, sizes] = [table.units, table.sizes].map(groupsOf);
  return {
    together(lookUps, { words, language }, add) {
      const formsOf = (name: string): string[] => [name, ...otherForms(name, language)];
      words.forEach(({ text }, at) => {
        const next = words[at + 1]?.text;
        // Alone, a letter is the start of a word.
        (next ? [text, `${text}-${next}`] : at ? [text] : []).forEach((typed, more) => {
          for (const other of sizes.find((names) => names.includes(typed)) ?? []) {
            if (other !== typed) add(readPhrase(lookUps, other.split('-'), SIZE_CLOSENESS), at, at + 1 + more);
          }
        });
        const forms = next && valueOf(text) > 0 ? formsOf(next) : [];
        const symbol = forms[0] && units.find((names) => names.some((name) => forms.includes(name)))?.[0];
        if (!symbol) return;
        const scale = SCALES.find((each) => each[symbol]) ?? { [symbol]: 1 };
        for (const names of units) {
          const value = +((valueOf(text) * scale[symbol]) / scale[names[0]]).toPrecision(PRECISION);
          if (!value) continue;
          const isSameUnit = names[0] === symbol;
          for (const number of new Set([`${value}`, QUARTERS[4 * value - 1], isSameUnit && text])) {
            if (!number || isEmpty(wordsEqual(lookUps, number))) continue;
            for (const name of new Set(names.flatMap(formsOf))) {
              if (number !== text || name !== next) add(readPhrase(lookUps, [number, name]), at, at + 2);
            }
          }
        }
      });
    },
  };
}
