import type { Range } from './types.js';

const UNSPACED = '\\p{sc=Han}\\p{sc=Hira}\\p{sc=Kana}ーｰﾞﾟ\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmr}\\p{sc=Mymr}';
const LETTER = `(?![${UNSPACED}])[\\p{L}\\p{Nl}]`;
/** 1,000 and 2.5 and 1/2 are one number each, and a date or a version is several. `\d` stands for any digit. */
const NUMBER = /(?<!\d[.,/])(?:\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d+[.,]\d{1,3}|\d\d?\/\d\d?)(?![.,/]?\d)|\d+/.source;

/** What belongs to the character before it: marks, skin tones, joined emoji, the rest of a Hangul syllable. */
const ATTACHED = '(?:\\u200d.|[\\p{M}\\p{EMod}\\u1160-\\u11ffﾞﾟ])*';

/** Letters with their marks and any apostrophes between them, and the signs that end "C++" and "C#". */
const runOf = (letter: string, mark: string): string =>
  `${letter}(?:['’‘\`´]?${letter}|${mark})*(?:\\+\\+|#(?!${letter}))?`;

/** Merely to make a pattern of Unicode properties takes milliseconds, which a page with Latin text need not spend. */
function whenNeeded(source: string, flags: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, flags));
}

const anyWord = whenNeeded(
  [
    runOf(LETTER, '[\\p{M}\\xad\\u200c\\u200d]'),
    NUMBER.replaceAll('\\d', '\\p{Nd}'),
    '\\p{No}',
    `(?:[${UNSPACED}]\\p{M}*)+`,
    `(?:\\p{RI}{2}|(?![©®™])\\p{ExtPict})${ATTACHED}`,
  ].join('|'),
  'gu',
);
/** The signs of prices and brands count as Latin, or one of them would make a shop wait for `anyWord` to compile. */
const BEYOND_LATIN = /[^\u0300-\u036f\0-©®°À-ʯḀ-ỿ–-…€™]/;
/** The same words as `anyWord` finds in text with nothing beyond Latin: several times faster, and far quicker to compile. */
const LATIN_WORD = new RegExp(`${runOf('[A-Za-zÀ-ÖØ-öø-ʯḀ-ỿ]', '[\u0300-\u036f]')}|${NUMBER}`, 'g');
const anyCharacter = whenNeeded(`(?:\\p{RI}{2}|.)${ATTACHED}`, 'gsu');
const unspacedStart = whenNeeded(`^[${UNSPACED}]`, 'u');

/** Accents, Hebrew and Arabic vowel marks, voicing marks, apostrophes and invisible joiners. Indic vowels stay. */
const IGNORED =
  /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0670\u093c\u3099\u309a\ufe0f]|[\u0640\xad'`’‘ʻʼʾʿ]|\u200c|\u200d/g;

/** Each entry is a letter and what it folds to. */
const PLAIN_LETTERS = new Map(
  '⁄/ ßss æae œoe øo đd ðd þth łl ıi ħh ŋn əe ςσ ٱا ىي یي کك ةه ךכ םמ ןנ ףפ ץצ'
    .split(' ')
    .map((entry) => [entry[0], entry.slice(1)]),
);

/**
 * Hangul's compound vowels and final consonants fold to the keys that type them, so that a half-typed syllable is a
 * prefix of the finished word. From the code point `first` on, each entry gives one letter's keys, as base-36 offsets
 * from `firstKey`; an empty entry is a letter that is a key itself.
 */
function addHangulKeys(first: number, firstKey: number, entries: string): void {
  entries.split(' ').forEach((keys, at) => {
    const plain = String.fromCharCode(...[...keys].map((offset) => firstKey + parseInt(offset, 36)));
    if (plain) PLAIN_LETTERS.set(String.fromCharCode(first + at), plain);
  });
}
addHangulKeys(0x116a, 0x1161, '80 81 8k   d4 d5 dk   ik');
addHangulKeys(0x11a8, 0x1100, '0 1 09 2 2c 2i 3 5 50 56 57 59 5g 5h 5i 6 7 79 9 a b c e f g h i');

const KATAKANA_TO_HIRAGANA = -0x60;

export const isAscii = (text: string): boolean => !/[^\0-~]/.test(text);

/** Whether folding changes nothing but case, so that offsets stay as they are. */
export const isPlain = (text: string): boolean => !/[^\0-&(-_a-~]/.test(text);

/** Whether a word is of a script that is written without spaces. */
export const isUnspaced = (word: string): boolean => word > '\u0e00' && unspacedStart().test(word);

/** The text in characters as a reader sees them. */
export const charactersOf = (text: string): string[] => text.match(anyCharacter()) ?? [];

function plainLetter(letter: string): string {
  const code = letter.charCodeAt(0);
  if (letter >= 'ァ' && letter <= 'ヶ') return String.fromCharCode(code + KATAKANA_TO_HIRAGANA);
  // A script's digits start at a multiple of 16, or six places after one in the scripts of India.
  if (/\p{Nd}/u.test(letter)) return `${(code > 0x900 && code < 0xe00 ? code - 6 : code) % 16}`;
  return PLAIN_LETTERS.get(letter) ?? letter;
}

/** Drops case, accents and apostrophes. Folding a text equals folding its characters one by one. */
export function fold(text: string): string {
  if (isPlain(text)) return text.toLowerCase();
  return text
    .replaceAll('´', '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(IGNORED, '')
    .replace(/[^\0-~]/g, plainLetter);
}

/** As `fold`, for one word: a number loses its commas, or has a point for its decimal one. */
export const foldWord = (form: string): string =>
  form.includes(',')
    ? fold(form)
        .replace(/(?<!^0),(?=\d{3})/g, '')
        .replace(',', '.')
    : fold(form);

/** A word with its accents but not its case or apostrophes: what tells "løs" from "los". */
export const spellingOf = (form: string): string => form.toLowerCase().normalize().replace(/['’]/g, '');

/** Whether a word lost more than its case and apostrophes when it was `folded`. */
export const isAccented = (form: string, folded: string): boolean =>
  !isAscii(form) && spellingOf(form) !== folded && !/^\d/.test(folded);

/**
 * The words of a text, as written. Text without spaces gives overlapping pairs of characters, and then its last
 * character alone, so that every character starts a word.
 */
export function splitWords(text: string): string[] {
  if (!BEYOND_LATIN.test(text)) return text.match(LATIN_WORD) ?? [];
  const words = text.match(anyWord()) ?? [];
  const inPairs = (run: string[]): string[] => run.map((character, at) => character + (run[at + 1] ?? ''));
  if (!words.some(isUnspaced)) return words;
  return words.flatMap((word) => (isUnspaced(word) ? inPairs(charactersOf(word)) : word));
}

/** Whether a word is such a last character, which says nothing that the pair before it has not. */
export const isTail = (word: string, at: number, words: string[]): boolean =>
  isUnspaced(word) && at > 0 && words[at - 1] !== word && words[at - 1].endsWith(word);

/** The folded words of a synonym, stop word or pinned query. */
export const wordsOf = (text: string): string[] =>
  splitWords(text)
    .filter((word, at, words) => !isTail(word, at, words))
    .map(foldWord)
    .filter(Boolean);

/** Where the word after `word`, which was found at `start`, can begin at the earliest. */
export const afterWord = (word: string, start: number): number =>
  start + (isUnspaced(word) ? charactersOf(word)[0] : word).length;

/** Turns offsets into `fold(text)` into offsets into `text`, widened to whole characters. */
export function unfoldRange(text: string, foldedStart: number, foldedEnd: number): Range {
  // Most accented letters fold to one letter each, and need no pattern of Unicode properties.
  const keepsOffsets = isPlain(text) || (/^[a-zÀ-ſ]*$/i.test(text) && fold(text).length === text.length);
  if (keepsOffsets) return [foldedStart, Math.min(foldedEnd, text.length)];
  let folded = 0;
  let start = 0;
  let end = 0;
  for (const character of charactersOf(text)) {
    if (folded >= foldedEnd) break;
    folded += fold(character).length;
    end += character.length;
    if (folded <= foldedStart) start = end;
  }
  return [start, end];
}

/** Sorts ranges and joins those that touch. */
export function mergeRanges(ranges: Range[]): Range[] {
  const merged: Range[] = [];
  for (const range of ranges.sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && range[0] <= last[1]) last[1] = Math.max(last[1], range[1]);
    else merged.push(range);
  }
  return merged;
}
