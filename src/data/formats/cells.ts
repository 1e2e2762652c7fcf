import { fieldWords, isPicture, LINK_WORDS, PICTURE_WORDS } from '../../engine/columns/names.js';
import { isItem, type Item } from '../json.js';

const SAMPLE_SIZE = 100;
/** What keeps a spreadsheet from dropping the zero of `0123`. */
const TEXT_GUARD = /^="([^"]*)"$/;
/** Notion writes a relation as the other page's name, followed by its address or exported file. */
const NOTION_PAGE = / \((https:\/\/([\w-]+\.)?notion\.(so|site|com)\/[^\s()]*|[^\s()]*[\da-f]{32}\.(md|csv|html))\)/g;
const DOMAIN =
  /^([\p{L}\d-]+\.)+(?!(html?|php|aspx?|pdf|md|docx?|jpe?g|png|gif|webp|avif|svg|tiff?|heic|bmp|ico|mp[34])\b)[a-z]{2,}(:\d+)?([/?#]\S*)?$/iu;
/** Where the column's name says nothing, `Node.js` and `notes.txt` must not pass for domains. */
const SURE_DOMAIN = /^www\.|^[^/]+\.(com|org|net|edu|gov|io|uk|de|fr|es|br|jp)(\/|$)/i;
/** What parts one address from the next. An address may hold commas of its own. */
const BEFORE_ADDRESS = /[\s|,;]{1,4}(?=https?:\/\/)|(?<=\.(?:jpe?g|png|gif|webp|avif|svg))[\s|,;]+/i;

const FIRST_NAME =
  /^(first ?name|first|given name|forename|vorname|pr[eé]nom|primer nombre|nombres?|primeiro nome|nome|name|名|الاسم( الأول| الاول)?)$/;
const LAST_NAME =
  /^(last ?name|last|surname|family name|nachname|familienname|name|nom( de famille)?|(primer )?apellidos?|sobrenome|apelido|último nome|姓|名字|اسم العائلة|الاسم (الأخير|الاخير)|اللقب)$/;
export const FULL_NAME = 'Full name';

/** Undoes what apps write around a value, and gives a person a whole name. Records that need nothing stay as they are. */
export function tidyCells(records: unknown[]): unknown[] {
  const sample = records.slice(0, SAMPLE_SIZE).filter(isItem);
  const fields = [...new Set(sample.flatMap(Object.keys))];
  const addressFields = new Set(fields.filter((field, at) => holdsAddresses(field, at, sample)));
  const fullName = nameJoiner(fields, sample);

  return records.map((record) => {
    if (!isItem(record)) return record;
    let tidied = record;
    for (const field in record) {
      const cell = record[field];
      const clean = typeof cell === 'string' ? tidyCell(cell, addressFields.has(field)) : cell;
      if (Object.is(clean, cell)) continue;
      if (tidied === record) tidied = { ...record };
      tidied[field] = clean;
    }
    return fullName ? { ...tidied, [FULL_NAME]: fullName(tidied) } : tidied;
  });
}

/** `St.Ives` is a place. */
const isDomain = (text: string): boolean => DOMAIN.test(text) && !/^[^/]*\.[A-Z][a-z]+$/.test(text);

function tidyCell(cell: string, isAddress: boolean): string | string[] {
  if (cell[0] === '=') cell = cell.replace(TEXT_GUARD, '$1');
  if (cell.includes(' (')) cell = cell.replace(NOTION_PAGE, '');
  if (!isAddress) return cell;
  if (isDomain(cell.trim())) return `https://${cell.trim()}`;
  // A result already shows the first of `https://…, https://…`.
  if (/^https?:\S+[,;] /.test(cell)) return cell;
  const parts = cell.trim().split(BEFORE_ADDRESS).filter(Boolean);
  return parts.length > 1 && parts.every((part) => /^https?:\S+$/.test(part) || isPicture(part)) ? parts : cell;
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

function nameJoiner(fields: string[], sample: Item[]): ((record: Item) => string) | undefined {
  const named = (pattern: RegExp): string[] => fields.filter((field) => pattern.test(fieldWords(field)));
  if (named(/^(full|display) ?name$/).length) return undefined;
  // "Name" is the first name beside "Surname", and the last beside "Vorname", so the clearer names go first.
  const clearest = (pattern: RegExp): string | undefined =>
    named(pattern).find((field) => fieldWords(field) !== 'name') ?? named(pattern)[0];
  const [first, last] = [clearest(FIRST_NAME), clearest(LAST_NAME)];
  if (!first || !last || first === last) return undefined;

  const parts = /[姓字]/.test(last) ? [last, first] : [first, last];
  const texts = (record: Item): string[] =>
    parts.map((field) => (typeof record[field] === 'string' ? record[field].trim() : '')).filter(Boolean);
  const isWhole = ([one, other]: string[]): boolean =>
    !other || one.endsWith(` ${other}`) || other.startsWith(`${one} `);
  const hasOwnName = named(/^name$/).some((field) => !parts.includes(field));
  return hasOwnName || sample.map(texts).every(isWhole) ? undefined : (record) => texts(record).join(' ');
}
