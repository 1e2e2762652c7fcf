import { zlibSync } from 'fflate';
import { isPage } from '../../data/site/is-page.js';
import { inLanguage, siteLanguage } from '../../data/site/languages.js';
import type { PageRecord } from '../../data/site/types.js';
import { wantsExtras } from '../../engine/abilities/wants-extras.js';
import { detectWithOwnKeys } from '../../engine/columns/own-keys.js';
import { detectRoles } from '../../engine/columns/roles.js';
import { FuzzyError } from '../../engine/errors.js';
import { listFields } from '../../engine/fields.js';
import { checkSettings, resolveSettings } from '../../engine/settings.js';
import { shapeRecords } from '../../engine/shaped-records.js';
import type { Settings } from '../../engine/types.js';
import { WORD_ABILITIES } from '../../engine/words/abilities.js';
import { hasOtherScript } from '../../engine/words/scripts/has-other-script.js';
import { WordMatcher } from '../../engine/words/word-matcher.js';
import { INDEX_FILE, PACK_VERSION, type Contents, type Manifest } from '../format.js';
import { unpackable } from '../unpackable.js';
import { writeColumns } from './columns.js';
import { Folder, type Compress } from './folder.js';
import { writeRows } from './rows.js';
import { writeWords, type SlotOf } from './words.js';

/** How far packing has come, in percent, as each stage ends. */
const [ROWS_DONE, INDEX_DONE, WORDS_DONE] = [25, 60, 90];

/** Cloudflare Pages takes 20,000 files for a whole site. */
const MOST_FILES = 15_000;

export type Progress = (done: number, total: number) => void;

interface PackOptions {
  progress?: Progress;
  mostFiles?: number;
  /** Where a quicker one is at hand, as in Node. */
  compress?: Compress;
}

/** A section with no heading or no text has none in the index, so its texts are counted otherwise than its sections. */
function sectionSlots(pages: PageRecord[], fields: string[]): SlotOf {
  const slots = pages.map((page) =>
    fields.map((field) =>
      field === 'heading' || field === 'text' ? page[field].flatMap((text, section) => (text ? section : [])) : [],
    ),
  );
  return (record, field, nth) => slots[record][field][nth] ?? nth;
}

function writeContents(folder: Folder, records: unknown[], settings: Settings, progress?: Progress): Contents {
  const resolved = resolveSettings(settings);
  const { fields, segments } = shapeRecords(records, resolved, undefined, detectWithOwnKeys);
  const isSite = records.every(isPage);
  const rows = writeRows(folder, records, isSite, (record) =>
    progress?.(Math.floor((ROWS_DONE * record) / records.length), 100),
  );
  const [{ index, totals }] = new WordMatcher(segments, resolved, WORD_ABILITIES).lexicons;
  progress?.(INDEX_DONE, 100);
  const slotOf: SlotOf = isSite ? sectionSlots(records, fields) : (_record, _field, nth) => nth;
  const words = writeWords(folder, index, fields.length, slotOf);
  progress?.(WORDS_DONE, 100);
  const columns = writeColumns(folder, records, settings, isSite);
  return {
    count: records.length,
    fields,
    allFields: listFields(records),
    roles: detectRoles(records, fields, undefined, settings),
    isSite,
    hasRareColumns: wantsExtras(columns.sample[1]),
    hasOtherScript: hasOtherScript(index.words),
    totals: [...totals],
    ...words,
    rows,
    ...columns,
  };
}

/** A visitor searches the pages of their own language, and words are weighed among those alone. */
function writeLanguages(folder: Folder, records: unknown[], settings: Settings): Manifest['languages'] {
  const tags = new Set(records.map((record) => (isPage(record) && record.lang) || ''));
  const own = [...tags].filter((tag) => tag && siteLanguage(records, tag));
  const write = (tag: string): string => folder.add(writeContents(folder, inLanguage(records, tag), settings))[0];
  return own.length ? Object.fromEntries(own.map((tag) => [tag, write(tag)])) : undefined;
}

/** The files of a packed index by their paths, with index.json last. Every field of the records is in them. */
export function writePack(
  records: readonly unknown[],
  given: Settings = {},
  { progress, mostFiles = MOST_FILES, compress = zlibSync }: PackOptions = {},
): Map<string, Uint8Array> {
  const settings = checkSettings(given);
  const [fault] = unpackable(settings).values();
  if (fault) throw new FuzzyError('bad-setting', fault);
  if (!records.length) throw new FuzzyError('no-data', 'There are no records to pack. Check the source.');
  // Words are found again in the rows, so they are taken from the records as JSON keeps them.
  const kept = records.map((record): unknown => JSON.parse(JSON.stringify(record ?? null)));
  const folder = new Folder(mostFiles, compress);
  const manifest: Manifest = {
    fuzzyPack: PACK_VERSION,
    settings,
    contents: writeContents(folder, kept, settings, progress),
    languages: writeLanguages(folder, kept, settings),
  };
  progress?.(100, 100);
  return folder.files.set(INDEX_FILE, new TextEncoder().encode(JSON.stringify(manifest)));
}
