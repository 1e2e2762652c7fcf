import { withoutAccents } from '../libraries/shared.js';
import { seededRandom, type Random } from '../random.js';
import type { Query, Row } from '../types.js';

/** A record as someone would type it: its name, and what else they may remember of it. */
interface Typed {
  name: string;
  context: string;
}

/** Makes a query for a record, with the test of a right answer; or nothing, where the kind does not suit the record. */
type Kind = (wanted: Typed, random: Random) => [text: string, isRight: (found: Typed) => boolean] | undefined;

export interface QueryStyle {
  read(record: Row): Typed;
  kinds: Record<string, Kind>;
}

const plain = (text: string): string => withoutAccents(text).toLowerCase();
const sameName = (wanted: Typed) => (found: Typed) => found.name === wanted.name;

/** Drops, adds, changes or swaps a letter, in a word of five letters or more. */
function mistype(text: string, random: Random): string {
  const word = random.pick([...text.matchAll(/[a-z]{5,}/g)]);
  const at = word.index + random.below(word[0].length - 1);
  const letter = random.pick('abcdefghijklmnopqrstuvwxyz');
  const pair = random.pick([
    text[at + 1],
    letter + text.slice(at, at + 2),
    letter + text[at + 1],
    text[at + 1] + text[at],
  ]);
  const mistyped = text.slice(0, at) + pair + text.slice(at + 2);
  return mistyped === text ? mistype(text, random) : mistyped;
}

export const WORD_QUERIES: QueryStyle = {
  read(record) {
    const [name, context] = Object.values(record).map(plain);
    return { name, context };
  },
  kinds: {
    clean: (wanted) => [wanted.name, sameName(wanted)],
    typo: (wanted, random) =>
      /[a-z]{5}/.test(wanted.name) ? [mistype(wanted.name, random), sameName(wanted)] : undefined,
    unfinished({ name }) {
      const start = name.slice(0, -2).trim();
      return start.length > 4 ? [start, (found) => found.name.startsWith(start)] : undefined;
    },
    'two typos': (wanted, random) =>
      /[a-z]{10}|[a-z]{6}.* [a-z]{6}/.test(wanted.name)
        ? [mistype(mistype(wanted.name, random), random), sameName(wanted)]
        : undefined,
    'two fields'({ name, context }, random) {
      const word = random.pick(context.match(/[a-z]{4,}/g) ?? []);
      return word ? [`${name} ${word}`, (found) => found.name === name && found.context.includes(word)] : undefined;
    },
    'unfinished typo'({ name }, random) {
      const start = name.slice(0, -2).trim();
      return /[a-z]{7}/.test(start) ? [mistype(start, random), (found) => found.name.startsWith(start)] : undefined;
    },
  },
};

/** Kinds that abbreviate a name of several words, the same for files and commands. */
function abbreviation(letters: number, minWords: number): Kind {
  const shorten = ({ name }: Typed) => name.split(' ').map((word) => word.slice(0, letters));
  return (wanted) => {
    const text = shorten(wanted).join('');
    return shorten(wanted).length >= minWords ? [text, (found) => shorten(found).join('') === text] : undefined;
  };
}

const spaced = (text: string): string =>
  plain(text.replace(/([a-z])([A-Z])/g, '$1 $2'))
    .match(/[a-z\d]+/g)
    ?.join(' ') ?? '';
const joined = (name: string): string => name.replaceAll(' ', '');
const sameLetters = (wanted: Typed) => (found: Typed) => joined(found.name) === joined(wanted.name);

const NAME_KINDS: Record<string, Kind> = {
  name: (wanted) => [joined(wanted.name), sameLetters(wanted)],
  'word starts': abbreviation(3, 2),
  initials: abbreviation(1, 3),
  typo: (wanted, random) =>
    /[a-z]{6}/.test(wanted.name) ? [mistype(joined(wanted.name), random), sameLetters(wanted)] : undefined,
};

export const PATH_QUERIES: QueryStyle = {
  read({ path }) {
    const [file, folder = ''] = path.split('/').reverse();
    return { name: spaced(file.split('.')[0]), context: joined(spaced(folder)) };
  },
  kinds: {
    ...NAME_KINDS,
    'folder and name': (wanted) => [
      `${wanted.context} ${joined(wanted.name)}`,
      (found) => found.context === wanted.context && found.name === wanted.name,
    ],
  },
};

export const CONSONANT_QUERIES: QueryStyle = {
  read: PATH_QUERIES.read,
  kinds: {
    consonants(wanted) {
      const text = wanted.name.replace(/(?<=.)[aeiou]/g, '');
      return text.length > 3 ? [text, sameName(wanted)] : undefined;
    },
  },
};

export const COMMAND_QUERIES: QueryStyle = {
  read: ({ title }) => ({ name: spaced(title), context: '' }),
  kinds: {
    ...NAME_KINDS,
    reordered({ name }) {
      const sorted = (words: string) => words.split(' ').sort().join(' ');
      const text = name.split(' ').reverse().join(' ');
      return text === name ? undefined : [text, (found) => sorted(found.name) === sorted(name)];
    },
  },
};

/** Takes the kinds in turn, so that any first part of the list is a fair mix. */
export function makeQueries(records: Row[], style: QueryStyle, count: number, seed: number): Query[] {
  const random = seededRandom(seed);
  const typed = records.map(style.read);
  const names = new Set(typed.map(({ name }) => name));
  const kinds = Object.entries(style.kinds);
  const queries: Query[] = [];
  while (queries.length < count) {
    const [kind, make] = kinds[queries.length % kinds.length];
    const wanted = random.pick(typed);
    const made = /^[a-z][a-z ]{3,27}$/.test(wanted.name) ? make(wanted, random) : undefined;
    if (!made) continue;
    const [text, isRight] = made;
    // A query that spells another record's name has no one right answer.
    if (text !== wanted.name && names.has(text)) continue;
    const right: number[] = [];
    typed.forEach((found, index) => isRight(found) && right.push(index));
    queries.push({ kind, text, right });
  }
  return queries;
}

const SENTENCE_WORDS = 20;

/** About twenty words of a record's description, with a quarter of them exchanged for words of other records. */
export function makeSentences(records: Row[], count: number, seed: number): Query[] {
  const random = seededRandom(seed);
  const words = records.map(({ description }) => plain(description).match(/[a-z]+/g) ?? []);
  const long = [...words.keys()].filter((index) => words[index].length >= SENTENCE_WORDS);
  return Array.from({ length: count }, () => {
    const index = random.pick(long);
    const sentence = words[index]
      .slice(0, SENTENCE_WORDS)
      .map((word) => (random.below(4) ? word : random.pick(random.pick(words))));
    return { kind: 'sentence', text: sentence.join(' '), right: [index] };
  });
}
