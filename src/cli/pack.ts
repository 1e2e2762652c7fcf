import { stat } from 'node:fs/promises';
import { deflateSync } from 'node:zlib';
import { readSite } from '../data/site/read-site.js';
import type { PageRecord } from '../data/site/types.js';
import { FuzzyError } from '../engine/errors.js';
import { listFields } from '../engine/fields.js';
import { INDEX_FILE } from '../pack/format.js';
import { writePack } from '../pack/write/write-pack.js';
import { AllowList } from '../server/allow-list.js';
import { publicData } from '../server/embedded-catalog.js';
import { textFlag, usageError, type Command, type Flags } from './command.js';
import { readFolder } from './crawl-folder.js';
import { crawl, relocate, siteOptions } from './crawl.js';
import { isWebAddress, loadRecords, loadSettings, SETTINGS_FLAGS, SOURCE_FLAGS } from './input.js';
import { checkPackFolder, savePack } from './pack-folder.js';
import { progressBar } from './progress-bar.js';
import { ALLOW_FLAG, restrictionFlag, sourceKeyOf, warnOfUnknownFields } from './serve-flags.js';
import { printable, warn } from './terminal.js';

const SITE_FLAGS = Object.fromEntries(Object.entries(crawl.flags).filter(([name]) => name !== 'out'));

async function readPages(source: string, flags: Flags): Promise<unknown[]> {
  const base = textFlag(flags, 'base')?.replace(/\/$/, '') ?? '';
  const bar = progressBar(process.stderr);
  const options = { ...siteOptions(flags), progress: bar.update };
  const reading = isWebAddress(source) ? readSite(source, options) : readFolder(source, options, base);
  const { records, warnings, lost } = await reading.finally(bar.end);
  warnings.forEach(warn);
  if (!lost.length) return (records as PageRecord[]).map((page) => relocate(page, base));
  const cause = `The site was busy or silent for ${lost.length} of its addresses`;
  throw new FuzzyError('unreachable', `${cause}, so nothing was packed. Try again later.`);
}

async function readRecords(source: string, flags: Flags): Promise<unknown[]> {
  const siteFlag = Object.keys(SITE_FLAGS).find((name) => flags[name] !== undefined);
  const isFolder = !!(await stat(source).catch(() => undefined))?.isDirectory();
  if (isFolder || (siteFlag && isWebAddress(source))) return readPages(source, flags);
  if (siteFlag) throw usageError(`--${siteFlag} is for a site's folder or address, and ${source} is neither.`);
  return loadRecords(source, flags);
}

const counted = (count: number, thing: string): string =>
  `${count.toLocaleString('en')} ${thing}${count === 1 ? '' : 's'}`;

export const pack: Command = {
  name: 'pack',
  summary: 'Save an index in small pieces, for a large search on any static host',
  operands: ['SOURCE'],
  flags: {
    out: { value: 'FOLDER', help: 'Where to save it. Required' },
    ...ALLOW_FLAG,
    ...SETTINGS_FLAGS,
    ...SOURCE_FLAGS,
    ...SITE_FLAGS,
  },
  notes: [
    "SOURCE is a file or URL of records, the file of a crawl, or a built site's folder.",
    'Example: fuzzy-mini-sdk pack public --out public/search',
  ],

  async run([source], flags) {
    const output = textFlag(flags, 'out');
    if (!output) throw usageError('pack needs --out FOLDER.');
    checkPackFolder(output);
    const allow = restrictionFlag(flags, 'allow');
    const given = await loadSettings(flags);
    const all = await readRecords(source, flags);
    warnOfUnknownFields(allow, all);
    const { records, settings } = publicData(all, given, allow && new AllowList(allow));

    const bar = progressBar(process.stderr);
    let files: Map<string, Uint8Array>;
    try {
      files = writePack(records, settings, { progress: bar.update, compress: deflateSync });
    } finally {
      bar.end();
    }
    const { written, removed } = savePack(output, files);
    const changes = `${written.toLocaleString('en')} new or changed, ${removed.toLocaleString('en')} removed`;
    console.log(
      `Packed ${counted(records.length, 'record')} into ${counted(files.size, 'file')} in ${printable(output)} (${changes}).`,
    );
    console.log(`Anyone can read these fields: ${printable(listFields(records).join(', '))}.`);
    console.log(`Upload the folder, and give the address of its ${INDEX_FILE} as the src of <fuzzy-search>.`);
    if (!allow && isWebAddress(source) && (sourceKeyOf(flags) || /#key=./.test(source))) {
      warn(
        'The source was read with a key, so private data may be among them. Say which fields are public with --allow "A,B".',
      );
    }
  },
};
