import { fold, wordsOf } from '../../text.js';
import { wordsEqual, type LookUps } from '../look-up.js';
import { LAST_RESORT_CLOSENESS, UNFINISHED_TYPO_DOUBT } from '../points.js';
import type { Question } from '../question.js';
import type { AddReading } from '../reading.js';
import { isEmpty } from '../vocabulary.js';
import { guess, SHORTEST_UNFINISHED } from '../wordings/sounds.js';

/** The same keys in each layout: American, Russian, Ukrainian, Greek, Hebrew and Arabic. A space is a key of no letter. */
const AMERICAN_KEYS = "qwertyuiop[]asdfghjkl;'zxcvbnm,./`";
const OTHER_KEYS = [
  'йцукенгшщзхъфывапролджэячсмитьбю ё',
  'йцукенгшщзхїфівапролджєячсмитьбю  ',
  ' ςερτυθιοπ  ασδφγηξκλ  ζχψωβνμ    ',
  '  קראטוןםפ  שדגכעיחלךף זסבהנמצתץ  ',
  'ضصثقفغعهخحجدشسيبلاتنمكطئءؤر ىةوزظذ',
];
const SHORTEST_RETYPED = 3;

/** The text that the same keys give in another layout, if they all give a letter. */
function retyped(lookUps: LookUps, typed: string, from: string, to: string): string {
  // Most layouts are of a script that the records lack, which the first key tells.
  const first = to[from.indexOf(typed[0])] ?? ' ';
  if (first === ' ' || (first > '`' && isEmpty(lookUps.wordsStarting(fold(first))))) return '';
  const letters = [...typed].map((key) => to[from.indexOf(key)] ?? ' ').join('');
  return letters.includes(' ') ? '' : letters;
}

/** Some layouts have letters where others have punctuation, so this goes by what stands between spaces. */
export function readOtherLayouts(lookUps: LookUps, { request, words }: Question, add: AddReading): void {
  if (!request.settings.fuzziness) return;
  for (const { 0: chunk, index } of request.query.matchAll(/\S+/g)) {
    const from = words.findIndex(({ start }) => start >= index);
    const to = words.filter(({ start }) => start < index + chunk.length).length;
    if (from < 0 || from >= to || chunk.length < SHORTEST_RETYPED) continue;
    const typed = chunk.toLowerCase();
    const others = OTHER_KEYS.flatMap((keys) => [
      retyped(lookUps, typed, AMERICAN_KEYS, keys),
      retyped(lookUps, typed, keys, AMERICAN_KEYS),
    ]);
    for (const other of new Set(others)) {
      const texts = wordsOf(other);
      if (!texts.length) continue;
      const steps = texts.map((text) => wordsEqual(lookUps, text));
      add(guess(steps, LAST_RESORT_CLOSENESS), from, to);
      const last = texts.at(-1)!;
      if (!words[to - 1].isUnfinished || last.length < SHORTEST_UNFINISHED) continue;
      const unfinished = [...steps.slice(0, -1), lookUps.wordsStarting(last)];
      add(guess(unfinished, LAST_RESORT_CLOSENESS * UNFINISHED_TYPO_DOUBT, last.length), from, to);
    }
  }
}
