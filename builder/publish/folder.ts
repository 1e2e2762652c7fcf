import { strFromU8, strToU8, unzipSync } from 'fflate';
import { writeSettingsFile } from '../../src/tuning/draft.js';
import { VERSION } from '../../src/version.js';
import { readShipped } from '../shipped.js';
import { languageOf, sourcesOf, type Work } from '../work.js';
import { writePageCode } from './embed-code.js';
import { DATA, ENGINE, EXTRAS, MEANINGS, numbered, PACK, PACK_FOLDER, PAGE, SCRIPT, SETTINGS } from './file-names.js';
import page from './folder/page.html?raw';
import readme from './folder/README.txt?raw';
import { isPacked, packedFiles } from './packing.js';
import { PLATFORMS } from './platforms.js';

/** It names only our files, since a maker may put them at the top of a site that has private pages too. */
function writeHeaders(work: Work): string {
  const ofSources = sourcesOf(work).flatMap((_, place) =>
    [DATA, SETTINGS, `${PACK_FOLDER}*`].map((name) => numbered(name, place)),
  );
  return ['', PAGE, SCRIPT, EXTRAS, MEANINGS, ENGINE, ...ofSources]
    .map((name) => `/${name}\n  Access-Control-Allow-Origin: *\n`)
    .join('');
}

const asMarkup = (text = ''): string => Object.assign(document.createElement('p'), { textContent: text }).innerHTML;

/** Built scripts or licences, as text. */
export async function readBuilt(...names: string[]): Promise<string[]> {
  const files = unzipSync(await readShipped('sdk/fuzzy.zip'), { filter: ({ name }) => names.includes(name) });
  return names.map((name) => strFromU8(files[name]));
}

async function writeScript(work: Work): Promise<string> {
  // It brings every reader, which a hosted builder's first screen can do without.
  const { neededAddons } = await import('./needed-addons.js');
  const own = await Promise.all(sourcesOf(work).map((source) => neededAddons({ ...source, choices: work.choices })));
  const addons = [...new Set([...own.flat(), ...(work.others.length ? ['views', 'popups'] : [])])];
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

function listSource(work: Work, place: number): FolderFile[] {
  const own = sourcesOf(work)[place];
  const { source, settings, look } = own;
  const file = (name: string, about: string, write: FolderFile['write']): FolderFile => ({
    name: numbered(name, place),
    about: place ? `for ${own.label}` : about,
    write,
  });
  const index = async (): Promise<string> => strFromU8((await packedFiles(work, place)).get(numbered(PACK, place))!);
  return [
    ...(source.url ? [] : [file(DATA, 'the ticked columns', () => JSON.stringify(source.records))]),
    ...(isPacked(own) ? [file(PACK, 'and its pieces, so that visitors fetch only what they search for', index)] : []),
    file(SETTINGS, 'your tuning', () => writeSettingsFile(settings, { look })),
  ];
}

/** What the maker's folder holds. */
export function listFolder(work: Work): FolderFile[] {
  const built = (name: string, about?: string): FolderFile => ({
    name,
    about,
    write: async () => (await readBuilt(name))[0],
  });
  return [
    { name: PAGE, about: 'a finished page', write: () => writePage(work) },
    { name: SCRIPT, about: 'just the code it needs', write: () => writeScript(work) },
    ...sourcesOf(work).flatMap((_, place) => listSource(work, place)),
    ...(sourcesOf(work).some(({ semantic }) => semantic) ? [built(MEANINGS, 'what words mean')] : []),
    built(EXTRAS),
    { name: '_headers', about: 'lets your site read them', write: () => writeHeaders(work) },
    ...(PLATFORMS[work.choices.platform].pasting ? [] : [built(ENGINE, 'the engine')]),
    { name: 'README.txt', write: () => readme },
    built('LICENSE'),
    built('NOTICES.txt'),
  ];
}

/** The folder's files by name, made on this device. */
export async function writeFolder(work: Work): Promise<Record<string, Uint8Array>> {
  const files = listFolder(work).map(async ({ name, write }): Promise<[string, Uint8Array]> => [
    name,
    strToU8(await write()),
  ]);
  const written: [string, Uint8Array][] = await Promise.all(files);
  for (const [place, source] of sourcesOf(work).entries())
    if (isPacked(source)) written.push(...(await packedFiles(work, place)));
  return Object.fromEntries(written);
}
