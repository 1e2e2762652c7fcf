import { groupsOf, otherForms, type LanguageTable } from '../../languages/table.js';
import { wordsEqual, type LookUps } from '../look-up.js';
import { SIZE_CLOSENESS } from '../points.js';
import type { Question, Wording } from '../question.js';
import type { AddReading } from '../reading.js';
import { isEmpty } from '../vocabulary.js';
import { othersIn, readPhrase } from './variants.js';

/** Units that measure one thing, by their symbols, each with its size. */
const SCALES: Record<string, number>[] = [
  { mm: 1, cm: 10, m: 1e3, km: 1e6 },
  { mg: 1, g: 1e3, kg: 1e6 },
  { ml: 1, cl: 10, l: 1e3 },
  { w: 1, kw: 1e3 },
  { gb: 1, tb: 1e3 },
  { in: 1, ft: 12 },
  { oz: 1, lb: 16 },
  { min: 1, h: 60 },
];
const QUARTERS = ['1/4', '1/2', '3/4'];
/** Enough digits for any label, and too few for a rounding error. */
const PRECISION = 9;

/** As "2" and "2.0", or "1.5" and "1 1/2". */
function waysToWrite(value: number): string[] {
  const fraction = QUARTERS[4 * (value % 1) - 1];
  return [`${value}`, fraction ? `${Math.floor(value) || ''} ${fraction}`.trim() : `${value}.0`];
}

/** Reads the number `at` a place and the unit after it as the same amount in each unit of its scale, however spelled. */
function readAmount(
  lookUps: LookUps,
  { words, language }: Question,
  add: AddReading,
  at: number,
  units: string[][],
): void {
  const formsOf = (name: string): string[] => [name, ...otherForms(name, language)];
  const { text } = words[at];
  const typedUnit = words[at + 1].text;
  const forms = formsOf(typedUnit);
  const symbol = units.find((names) => names.some((name) => forms.includes(name)))?.[0];
  if (!symbol) return;
  const scale = SCALES.find((each) => each[symbol]) ?? { [symbol]: 1 };
  const [above, below = 1] = text.split('/');
  for (const names of units) {
    const value = +((+above / +below) * (scale[symbol] / scale[names[0]])).toPrecision(PRECISION);
    if (!value) continue;
    for (const number of new Set([...waysToWrite(value), names[0] === symbol ? text : ''])) {
      const pieces = number.split(' ');
      if (isEmpty(wordsEqual(lookUps, pieces.at(-1)!))) continue;
      for (const name of new Set(names.flatMap(formsOf))) {
        if (number !== text || name !== typedUnit) add(readPhrase(lookUps, [...pieces, name]), at, at + 2);
      }
    }
  }
}

/** An amount in any spelling of its unit or in a larger or smaller one, and a size as a word or in letters. */
export function measures(table: LanguageTable): Wording {
  const units = groupsOf(table.units);
  const sizes = othersIn(table.sizes);
  return {
    together(lookUps, question, add) {
      const { words } = question;
      for (let at = 0; at < words.length; at++) {
        const { text, isCode } = words[at];
        const next = words[at + 1];
        const pair = sizes.has(text) || sizes.has(next?.text) ? `${text}-${next?.text}` : '';
        const typed = sizes.has(pair) ? pair : text;
        for (const other of sizes.get(typed) ?? []) {
          add(readPhrase(lookUps, other.split('-'), SIZE_CLOSENESS), at, at + (typed === pair ? 2 : 1));
        }
        if (isCode && next) readAmount(lookUps, question, add, at, units);
      }
    },
  };
}
