import { distinctBy } from '../synonym-rules.js';
import { EVERYDAY_WORDS } from './everyday-words.js';
import type { Suggestion } from './suggestion.js';
import type { Survey } from './survey.js';
import SYNONYMS from './synonyms-en.json';

/** British spellings and their American forms. The lengths keep out pairs such as four/for and prise/prize. */
const SPELLINGS: [RegExp, string][] = [
  [/^(.{3,})our(s|ed|ful|ite|ites|hood)?$/, '$1or$2'],
  [/^(.{2,}[bt])re(s?)$/, '$1er$2'],
  [/^(.{4,}[iy])s(e|es|ed|er|ing|ation)$/, '$1z$2'],
  [/^(.{3,}log)ue(s?)$/, '$1$2'],
  [/^(.{3,}el)l(ed|er|ers|ing)$/, '$1$2'],
  [/^(.{3}en)ce(s?)$/, '$1se$2'],
  [/^(.+)ae(.{3,})$/, '$1e$2'],
];

/** Words that are often cut short, and how. A bare look-alike test would pair `St.` with every word from S to T. */
const SHORT_FORMS = (
  'st street,st saint,rd road,ave avenue,blvd boulevard,mt mount,ft fort,dr doctor,dr drive,mr mister,jr junior,' +
  'dept department,univ university,intl international,natl national,govt government,corp corporation,co company,' +
  'ltd limited,assn association,mgr manager,apt apartment,vol volume,bros brothers,vs versus,oz ounce,lb pound'
)
  .split(',')
  .map((pair) => pair.split(' ') as [string, string]);

/** What brackets hold when they qualify a name rather than give another. */
const QUALIFIER =
  /[,;:]|\b(small|medium|large|new|old|used|sale|free|only|optional|pack|set|edition|version|part|release|remake|re-?issue|vegan|spicy|hot|iced|with|without|see|and|or|black|white|red|blue|green)\b/i;

const FEW_NAMES = 100;
/** For every so many names, one more record must have a name for its three initials to be no chance. */
const NAMES_TO_A_COINCIDENCE = 300;
const MAX_ALIAS_WORDS = 4;
/** With more than this many, and in this share of the records, brackets are the data's way to add a detail. */
const FEW_BRACKETS = 10;
const HABITUAL_SHARE = 0.02;
const ALSO_KNOWN_AS = /^(a\.?k\.?a\.?|also known as) /i;
const MIN_SHARED_RECORDS = 3;
/** The share of the records with either tag that must have both. */
const MIN_TAG_OVERLAP = 0.75;

const initialsOf = (words: string[]): string => words.map((word) => word[0].toUpperCase()).join('');

/** A name's initials with and without its small words: DOJ and FBI. */
function acronymsOf(name: string): string[] {
  const words = name.split(' ');
  return [initialsOf(words), initialsOf(words.filter((word) => !/^(of|the|and|for)$/i.test(word)))];
}

function* spellings({ words }: Survey): Iterable<Suggestion> {
  for (const [word, count] of words) {
    for (const [pattern, replacement] of SPELLINGS) {
      const other = word.replace(pattern, replacement);
      if (other === word || !words.has(other)) continue;
      yield { terms: [word, other], evidence: { kind: 'spelling', counts: [count, words.get(other)!] } };
    }
  }
}

/** Among many names, any three letters are the initials of one. */
function isBeyondChance(acronym: string, name: string, { names, homes }: Survey): boolean {
  if (names.size <= FEW_NAMES) return true;
  const shareField = [...homes.get(acronym)!].some((field) => homes.get(name)!.has(field));
  return shareField && (acronym.length > 3 || names.get(name)! > 1 + names.size / NAMES_TO_A_COINCIDENCE);
}

function* acronyms(survey: Survey): Iterable<Suggestion> {
  const meanings = new Map<string, string[]>();
  for (const name of survey.names.keys()) {
    for (const acronym of new Set(acronymsOf(name))) {
      if (survey.acronyms.has(acronym) && isBeyondChance(acronym, name, survey))
        meanings.set(acronym, [...(meanings.get(acronym) ?? []), name]);
    }
  }
  for (const [acronym, [name, ...rivals]] of meanings) {
    if (rivals.length || /^[IVX]+$/.test(acronym)) continue;
    const counts: [number, number] = [survey.acronyms.get(acronym)!, survey.names.get(name)!];
    yield { terms: [acronym, name], evidence: { kind: 'abbreviation', counts } };
  }
}

function* shortForms({ words }: Survey): Iterable<Suggestion> {
  for (const [short, long] of SHORT_FORMS) {
    if (!words.has(short) || !words.has(long)) continue;
    yield { terms: [short, long], evidence: { kind: 'abbreviation', counts: [words.get(short)!, words.get(long)!] } };
  }
}

/** The words before a bracket that it renames: those it is the initials of, or else, if it `mayGuess`, a short name. */
function renamed(before: string, alias: string, beginsText: boolean, mayGuess: boolean): string | undefined {
  const words = before.split(' ');
  const endings = words.map((_, at) => words.slice(at).join(' ')).reverse();
  const spelledOut = endings.find((ending) => acronymsOf(ending).includes(alias));
  if (spelledOut || !mayGuess) return spelledOut;
  // Within a sentence, only capitals after a word without one show where a name begins.
  const name =
    beginsText && !/ \p{Ll}\S* \p{Lu}/u.test(before)
      ? before
      : /(?<=(?:^| )\p{Ll}+ )\p{Lu}\S*( \p{Lu}\S*)*$/u.exec(before)?.[0];
  const isShort = (term: string): boolean => term.split(' ').length <= MAX_ALIAS_WORDS && !/\d/.test(term);
  return name && isShort(name) && isShort(alias) && !QUALIFIER.test(alias) ? name : undefined;
}

function* aliases({ brackets, size }: Survey): Iterable<Suggestion> {
  const isHabit = brackets.size > Math.max(FEW_BRACKETS, HABITUAL_SHARE * size);
  const uses = [...brackets].map(([bracket, beginsText]) => {
    const [before, inside] = bracket.slice(0, -1).split(' (');
    const alias = inside.trim().replace(ALSO_KNOWN_AS, '');
    return { name: renamed(before, alias, beginsText, !isHabit || ALSO_KNOWN_AS.test(inside)), alias, inside };
  });
  const namesOf = new Map<string, Set<string | undefined>>();
  for (const { name, alias } of uses) {
    const key = alias.toLowerCase();
    namesOf.set(key, (namesOf.get(key) ?? new Set<string | undefined>()).add(name?.toLowerCase()));
  }
  for (const { name, alias, inside } of uses) {
    // What follows several different names describes them, as in "Latte (decaf)" and "Mocha (decaf)".
    if (!name || namesOf.get(alias.toLowerCase())!.size > 1) continue;
    yield { terms: [name, alias], evidence: { kind: 'alias', example: `${name} (${inside})` } };
  }
}

function* travellingTags({ tags, tagPairs }: Survey): Iterable<Suggestion> {
  for (const [pair, count] of tagPairs) {
    const [a, b] = pair.split('\n');
    const either = tags.get(a)! + tags.get(b)! - count;
    if (count >= MIN_SHARED_RECORDS && count / either >= MIN_TAG_OVERLAP) {
      yield { terms: [a, b], evidence: { kind: 'tags', count } };
    }
  }
}

const recordsWith = (term: string, { words }: Survey): number => words.get(term) ?? words.get(`${term}s`) ?? 0;

function* everydayWords(survey: Survey): Iterable<Suggestion> {
  const countOf = (term: string): number => recordsWith(term, survey);
  for (const group of EVERYDAY_WORDS) {
    const [used, ...others] = [...group].sort((a, b) => countOf(b) - countOf(a));
    if (!countOf(used)) continue;
    for (const other of others) yield { terms: [used, other], evidence: { kind: 'everyday', count: countOf(used) } };
  }
}

/** For each word of the records, the likest word that visitors might type and that few records have. */
function* closeInMeaning(survey: Survey): Iterable<Suggestion> {
  for (const [held, typed] of distinctBy(
    SYNONYMS.map((pair) => pair.split(' ')),
    ([held]) => held,
  )) {
    const count = recordsWith(held, survey);
    if (count > recordsWith(typed, survey)) yield { terms: [held, typed], evidence: { kind: 'meaning', count } };
  }
}

/** The surest kind of evidence comes first. Those in one list are as sure as each other. */
export const FINDERS = [
  [aliases],
  [spellings],
  [everydayWords, closeInMeaning],
  [acronyms, shortForms],
  [travellingTags],
];
