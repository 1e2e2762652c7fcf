import airtableScript from '../../examples/airtable/search-table.js?raw';
import retoolTransformer from '../../examples/retool/transformer.js.txt?raw';
import { FULL_NAME, tidyCells } from '../../src/data/formats/cells.js';
import { isItem } from '../../src/data/json.js';
import { detectWithOwnKeys } from '../../src/engine/columns/own-keys.js';
import { SAMPLE_SIZE } from '../../src/engine/columns/sample.js';
import { fieldTexts, listFields } from '../../src/engine/fields.js';
import type { Settings } from '../../src/engine/types.js';
import type { Work } from '../work.js';

const without = (object: object, ...keys: string[]): Record<string, unknown> =>
  Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)));

/** Retool would run whatever follows two braces, even inside a string. */
const asCode = (value: unknown): string => JSON.stringify(value).replace(/\{(?=\{)/g, '\\u007b');

/** The first records as the platform has them, without the whole name that reading a file may have added. */
function ownRows({ source }: Work): unknown[] {
  const sample = source.records.slice(0, SAMPLE_SIZE);
  const rows = sample.map((record) => (isItem(record) ? without(record, FULL_NAME) : record));
  return listFields(tidyCells(rows)).includes(FULL_NAME) ? rows : sample;
}

/** The maker's settings for those rows. Their number is the platform's business. */
function engineSettings(work: Work, rows: unknown[]): Settings {
  const settings: Settings = without(work.settings, 'version', 'maxIndexRecords');
  if (listFields(rows).includes(FULL_NAME)) return settings;
  // The fields that the whole name was made of take its place.
  const [first] = work.source.records;
  const isPart = (field: string): boolean =>
    fieldTexts(first, field).some((text) => text && `${fieldTexts(first, FULL_NAME)}`.includes(text.trim()));
  const parts = listFields(rows).filter(isPart);
  return {
    ...settings,
    fields: settings.fields && [...new Set(settings.fields.flatMap((field) => (field === FULL_NAME ? parts : field)))],
    fieldWeights: settings.fieldWeights && (without(settings.fieldWeights, FULL_NAME) as Settings['fieldWeights']),
  };
}

export function writeTransformer(work: Work): string {
  const settings = asCode(engineSettings(work, ownRows(work)));
  return retoolTransformer
    .replace('createIndex(rows)', 'createIndex(rows, settings)')
    .replace(/^const data/m, (start) => `const settings = ${settings};\n${start}`)
    .trim();
}

export function writeAirtableScript(work: Work): string {
  const rows = ownRows(work);
  const settings = engineSettings(work, rows);
  settings.fields ??= detectWithOwnKeys(rows, settings);
  // Airtable names an export after its table and its view.
  const table = /^(.+?)(-[^-]*)?\.\w+$/.exec(work.source.url ? '' : work.source.name)?.[1] ?? 'Your table';
  return airtableScript
    .replace(/^\/\* global.*\n/, '')
    .replace('{ fields: FIELDS }).search', 'SETTINGS).search')
    .replace(
      /const TABLE = .*\nconst FIELDS = .*/,
      () =>
        `const TABLE = ${asCode(table)};\nconst FIELDS = ${asCode(listFields(rows))};\nconst SETTINGS = ${asCode(settings)};`,
    )
    .trim();
}
