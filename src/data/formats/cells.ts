import { fieldWords, LINK_WORDS, PICTURE_WORDS } from '../../engine/columns/names.js';
import { isItem, type Item } from '../json.js';
import { DOMAIN, mayHaveNamePair } from './cell-signs.js';

const SAMPLE_SIZE = 100;
/** Where the column's name says nothing, `Node.js` and `notes.txt` must not pass for domains. */
const SURE_DOMAIN = /^www\.|^[^/]+\.(com|org|net|edu|gov|io|uk|de|fr|es|br|jp)(\/|$)/i;

/** What the columns of a person's two names are called, in the order in which the names are written. */
export type NamePair = [RegExp, RegExp];

const LATIN_NAMES: NamePair = [
  /^(first ?name|first|given name|forename|vorname|pr[eé]nom|primer nombre|nombres?|primeiro nome|nome|name)$/,
  /^(last ?name|last|surname|family name|nachname|familienname|name|nom( de famille)?|(primer )?apellidos?|sobrenome|apelido|último nome)$/,
];
export const FULL_NAME = 'Full name';

const sampleOf = (records: unknown[]): Item[] => records.slice(0, SAMPLE_SIZE).filter(isItem);
const fieldsOf = (sample: Item[]): string[] => [...new Set(sample.flatMap(Object.keys))];

/** Changes each cell that is text. Records that need nothing stay as they are. */
export function mapCells(records: unknown[], change: (cell: string, field: string) => unknown): unknown[] {
  return records.map((record) => {
    if (!isItem(record)) return record;
    let changed = record;
    for (const field in record) {
      const cell = record[field];
      if (typeof cell !== 'string') continue;
      const value = change(cell, field);
      if (value === cell) continue;
      if (changed === record) changed = { ...record };
      changed[field] = value;
    }
    return changed;
  });
}

/** Makes an address of a bare domain, and gives a person a whole name. */
export function tidyCells(records: unknown[]): unknown[] {
  const addresses = addressFields(records);
  const linked = mapCells(records, (cell, field) =>
    addresses.includes(field) && isDomain(cell.trim()) ? `https://${cell.trim()}` : cell,
  );
  return mayHaveNamePair(linked) ? withFullNames(linked, LATIN_NAMES) : linked;
}

/** `St.Ives` is a place. */
const isDomain = (text: string): boolean => DOMAIN.test(text) && !/^[^/]*\.[A-Z][a-z]+$/.test(text);

export function addressFields(records: unknown[]): string[] {
  const sample = sampleOf(records);
  return fieldsOf(sample).filter((field, at) => holdsAddresses(field, at, sample));
}

function holdsAddresses(field: string, column: number, sample: Item[]): boolean {
  const words = fieldWords(field);
  // A first column of domains is what the list is about.
  if (!column && !/url|link/.test(words)) return false;
  if (LINK_WORDS.test(words) || PICTURE_WORDS.test(words)) return true;
  const texts = sample
    .map((record) => record[field])
    .filter((cell): cell is string => !!cell && typeof cell === 'string');
  const isAddress = (text: string): boolean => /^https?:/.test(text) || (DOMAIN.test(text) && SURE_DOMAIN.test(text));
  return texts.filter(isAddress).length * 2 > texts.length;
}

export function withFullNames(records: unknown[], pair: NamePair): unknown[] {
  const sample = sampleOf(records);
  const named = (pattern: RegExp): string[] => fieldsOf(sample).filter((field) => pattern.test(fieldWords(field)));
  const plainNames = named(/^name$/);
  // "Name" is the first name beside "Surname", and the last beside "Vorname", so the clearer names go first.
  const parts = pair.map(named).map((fields) => fields.find((field) => !plainNames.includes(field)) ?? fields[0]);
  const [first, last] = parts;
  if (!first || !last || first === last || named(/^((full|display) ?)?name$/).some((field) => !parts.includes(field))) {
    return records;
  }

  const texts = (record: Item): string[] =>
    parts.map((field) => (typeof record[field] === 'string' ? record[field].trim() : '')).filter(Boolean);
  const isWhole = ([one, other]: string[]): boolean =>
    !other || one.endsWith(` ${other}`) || other.startsWith(`${one} `);
  if (sample.map(texts).every(isWhole)) return records;
  return records.map((record) => (isItem(record) ? { ...record, [FULL_NAME]: texts(record).join(' ') } : record));
}
