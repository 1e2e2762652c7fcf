import type { ParsedRecords } from '../src/data/types.js';
import { detectWithOwnKeys } from '../src/engine/columns/own-keys.js';
import { fieldTexts } from '../src/engine/fields.js';
import { readSettings } from '../src/engine/settings.js';
import type { Settings } from '../src/engine/types.js';
import { PRESETS } from '../src/tuning/dials.js';
import { exampleWord, misspell } from '../src/tuning/examples.js';
import { partsOf } from '../src/tuning/tuning.js';

/** Something to search: a sample, or the maker's own file, rows or link. */
export interface Source extends ParsedRecords {
  name: string;
  /** The maker's link, which pages go on reading. Without one, the records go into the page itself. */
  url?: string;
  /** The add-on that reads what the link leads to, if that is an Excel file or a calendar. */
  reader?: (typeof READERS)[number];
  settings: Settings;
  /** Queries to offer. */
  examples: string[];
  descriptionField?: string;
  /** A whole site. One that lets no other site read it is `closed`: the code works only on its own pages. */
  site?: 'open' | 'closed';
  /** Whose data it is, where it is not the maker's. */
  credit?: string;
}

export const READERS = ['xlsx', 'calendar'] as const;
export const PASTED = 'Pasted rows';
const EXAMPLE_RECORDS = 200;
const USUAL_RECORD_LIMIT = 5000;

/** The Excel reader and the services are large, and the first screen needs neither. */
export const readers = (): Promise<typeof import('../src/data/read-source.js')> => import('../src/data/read-source.js');

/** Stands for data that has yet to be read or brought. */
export const emptySource = (name: string): Source => ({ name, records: [], warnings: [], settings: {}, examples: [] });

export function ownSource(name: string, { records, warnings }: ParsedRecords): Source {
  if (!records.length) throw new Error(warnings[0] ?? 'There are no records in it.');
  const [title] = detectWithOwnKeys(records);
  const word = exampleWord(records.slice(0, EXAMPLE_RECORDS).flatMap((record) => fieldTexts(record, title)));
  const example = word && misspell(word, PRESETS.conservative);
  // The maker has just seen this many work. The rest is room to grow.
  const settings = records.length > USUAL_RECORD_LIMIT ? { maxIndexRecords: records.length * 2 } : {};
  return { name, records, warnings, settings, examples: example ? [example] : [] };
}

export const readRows = async (name: string, bytes: Uint8Array): Promise<Source> =>
  ownSource(name, await (await readers()).readBytes(bytes));

/** A source from storage or a project's file, less whatever is damaged. */
export function readKeptSource(stored: unknown): Source {
  const { name, records, warnings, url, reader, isWorkbook, settings, examples, site, credit } = partsOf(stored);
  const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
  const texts = (value: unknown): string[] => [value].flat().flatMap((element) => text(element) ?? []);
  return {
    name: text(name) ?? 'Your data',
    records: Array.isArray(records) ? records : [],
    warnings: texts(warnings),
    url: text(url),
    // Release 0.3 knew only of workbooks.
    reader: isWorkbook ? 'xlsx' : READERS.find((known) => known === reader),
    settings: readSettings(settings).settings,
    examples: texts(examples),
    site: site === 'open' || site === 'closed' ? site : undefined,
    credit: text(credit),
  };
}
