import { strFromU8, strToU8, unzipSync } from 'fflate';
import { writeSettingsFile } from '../../src/tuning/draft.js';
import { VERSION } from '../../src/version.js';
import { readShipped } from '../shipped.js';
import { languageOf, type Work } from '../work.js';
import { writePageCode } from './embed-code.js';
import { DATA, ENGINE, MEANINGS, PACK, PACK_FOLDER, PAGE, SCRIPT, SETTINGS } from './file-names.js';
import page from './folder/page.html?raw';
import readme from './folder/README.txt?raw';
import { isPacked, packedFiles } from './packing.js';
import { PLATFORMS } from './platforms.js';

/** It names only our files, since a maker may put them at the top of a site that has private pages too. */
const HEADERS = ['', PAGE, SCRIPT, DATA, SETTINGS, MEANINGS, ENGINE, `${PACK_FOLDER}*`]
  .map((name) => `/${name}\n  Access-Control-Allow-Origin: *\n`)
  .join('');

const asMarkup = (text = ''): string => Object.assign(document.createElement('p'), { textContent: text }).innerHTML;

/** Built scripts or licences, as text. */
export async function readBuilt(...names: string[]): Promise<string[]> {
  const files = unzipSync(await readShipped('sdk/fuzzy.zip'), { filter: ({ name }) => names.includes(name) });
  return names.map((name) => strFromU8(files[name]));
}

async function writeScript(work: Work): Promise<string> {
  // It brings every reader, which a hosted builder's first screen can do without.
  const { neededAddons } = await import('./needed-addons.js');
  const addons = await neededAddons(work);
  // The main script comes last, for it may ask for an add-on as soon as it runs.
  const parts = await readBuilt(...addons.map((name) => `fuzzy-sdk.${name}.js`), 'fuzzy-sdk.min.js');
  return `/*! fuzzy-mini-sdk ${VERSION}. Add-ons: ${addons.join(', ') || 'none'} */\n${parts.join('')}`;
}

function writePage(work: Work): string {
  const { layout, filters } = work.look;
  const parts: Record<string, string> = {
    language: languageOf(work) || 'en',
    title: asMarkup(work.title),
    search: writePageCode(work),
    width: layout === 'grid' || layout === 'table' || filters.length > 1 ? 'wide' : 'narrow',
    credit: asMarkup(work.source.credit),
  };
  return page.replace(/\{\{(\w+)\}\}/g, (_, part: string) => parts[part]);
}

export interface FolderFile {
  name: string;
  /** Unset for those that the builder does not list. */
  about?: string;
  write(): string | Promise<string>;
}

/** What the maker's folder holds. */
export function listFolder(work: Work): FolderFile[] {
  const { url, records } = work.source;
  const built = (name: string, about?: string): FolderFile => ({
    name,
    about,
    write: async () => (await readBuilt(name))[0],
  });
  return [
    { name: PAGE, about: 'a finished page', write: () => writePage(work) },
    { name: SCRIPT, about: 'just the code it needs', write: () => writeScript(work) },
    ...(url ? [] : [{ name: DATA, about: 'the ticked columns', write: () => JSON.stringify(records) }]),
    ...(isPacked(work)
      ? [
          {
            name: PACK,
            about: 'and its pieces, so that visitors fetch only what they search for',
            write: async () => strFromU8((await packedFiles(work)).get(PACK)!),
          },
        ]
      : []),
    { name: SETTINGS, about: 'your tuning', write: () => writeSettingsFile(work.settings, { look: work.look }) },
    ...(work.semantic ? [built(MEANINGS, 'what words mean')] : []),
    { name: '_headers', about: 'lets your site read them', write: () => HEADERS },
    ...(PLATFORMS[work.choices.platform].pasting ? [] : [built(ENGINE, 'the engine')]),
    { name: 'README.txt', write: () => readme },
    built('LICENSE'),
    built('NOTICES.txt'),
  ];
}

/** The folder's files by name, made on this device. */
export async function writeFolder(work: Work): Promise<Record<string, Uint8Array>> {
  const files = listFolder(work).map(async ({ name, write }) => [name, strToU8(await write())]);
  return Object.fromEntries([...(await Promise.all(files)), ...(isPacked(work) ? await packedFiles(work) : [])]);
}
