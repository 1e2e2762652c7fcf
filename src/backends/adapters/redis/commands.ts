import { resolveSettings } from '../../../engine/settings.js';
import { fold } from '../../../engine/text.js';
import { documentBatches, typedColumns } from '../documents.js';
import { columnOf, MANIFEST_POSITION, type Document, type Manifest } from '../layout.js';
import { weighFields } from '../plan.js';
import { plainStopwords, synonymReplacements, type Replacement } from '../synonyms.js';
import { plainWords } from '../words.js';

/** Between the values of a list. No counted value holds it. */
const TAG_SEPARATOR = '\x1f';

/**
 * Clears what an earlier export left: its index, and its records, which are numbered from 0 with no gap. Other keys
 * with the same prefix stay. It is a script because dropping an index that is not there is an error.
 */
const CLEAR = `redis.pcall('FT.DROPINDEX', ARGV[1])
local position = 0
while redis.call('HEXISTS', ARGV[1] .. ':' .. position, 'record') == 1 do
  redis.call('UNLINK', ARGV[1] .. ':' .. position)
  position = position + 1
end`;

/** In Redis's wire format every argument carries its length, so none needs quoting or can end the command. */
function encode(command: (string | number)[]): string {
  const argument = (text: string): string => `$${new TextEncoder().encode(text).length}\r\n${text}\r\n`;
  return `*${command.length}\r\n${command.map((part) => argument(String(part))).join('')}`;
}

function createCommand(index: string, manifest: Manifest): (string | number)[] {
  const { value, integer, decimal } = typedColumns(manifest);
  const stopwords = plainStopwords(manifest.settings);
  const texts = weighFields(manifest.fields, resolveSettings(manifest.settings));
  return [
    ...['FT.CREATE', index, 'ON', 'HASH', 'PREFIX', 1, `${index}:`, 'STOPWORDS', stopwords.length, ...stopwords],
    ...['SCHEMA', 'position', 'NUMERIC', 'SORTABLE'],
    ...texts.flatMap(({ field, weight, exact }) => [
      ...[columnOf('text', field), 'TEXT', 'WEIGHT', weight],
      ...(exact ? ['NOSTEM'] : []),
    ]),
    ...value.flatMap((column) => [column, 'TAG', 'SEPARATOR', TAG_SEPARATOR]),
    ...[...integer, ...decimal].flatMap((column) => [column, 'NUMERIC', 'SORTABLE']),
  ];
}

/** Redis does not fold accents, so a word that has some is indexed a second time without. */
function withPlainSpellings(text: string): string {
  const accented = plainWords(text).filter((word) => fold(word) !== word.toLowerCase());
  return [text, ...accented.map((word) => fold(word))].join(' ');
}

function storeCommand(index: string, { id, position, record, ...columns }: Document): (string | number)[] {
  const cells = Object.entries(columns).flatMap(([column, values]) => {
    if (!Array.isArray(values) || !values.length || column === 'filters') return [];
    if (column.startsWith('number_')) return [column, values[0]];
    return [column, column.startsWith('value_') ? values.join(TAG_SEPARATOR) : withPlainSpellings(values.join(' '))];
  });
  return ['HSET', `${index}:${id}`, 'position', position, 'record', record, ...cells];
}

/** Redis has only groups of single words, in which each finds the other. */
function sortSynonyms({ settings }: Manifest): { pairs: string[][]; lost: Replacement[] } {
  const replacements = synonymReplacements(settings);
  const targets = new Map(replacements.map(({ from, to }) => [from, to]));
  const isPair = (from: string, to: string): boolean => !/ /.test(from + to) && !!targets.get(to)?.includes(from);
  return {
    pairs: replacements.flatMap(({ from, to }) =>
      to.filter((term) => from < term && isPair(from, term)).map((term) => [from, term]),
    ),
    lost: replacements
      .map(({ from, to }) => ({ from, to: to.filter((term) => !isPair(from, term)) }))
      .filter(({ to }) => to.length),
  };
}

/** Pieces of one file for `redis-cli --pipe`. */
export function* redisCommands(index: string, records: readonly unknown[], manifest: Manifest): Generator<string> {
  yield encode(['EVAL', CLEAR, 0, index]);
  yield encode(createCommand(index, manifest));
  for (const [place, pair] of sortSynonyms(manifest).pairs.entries()) {
    yield encode(['FT.SYNUPDATE', index, `pair${place}`, ...pair]);
  }
  for (const batch of documentBatches(records, manifest)) {
    const documents = batch.filter(({ position }) => position !== MANIFEST_POSITION);
    yield documents.map((document) => encode(storeCommand(index, document))).join('');
  }
}

export function redisDifferences(manifest: Manifest): string[] {
  return [
    'Redis has no typo setting: a query forgives one typo with %word% and two with %%word%%.',
    'Of a list of numbers, only the first is indexed.',
    ...sortSynonyms(manifest).lost.map(
      ({ from, to }) => `"${from}" will not find "${to.join('", "')}": Redis has no one-way or several-word synonyms.`,
    ),
  ];
}
