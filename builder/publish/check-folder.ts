import { spread } from '../../src/engine/columns/reader.js';
import { listFields } from '../../src/engine/fields.js';
import { writeEmbedCode } from '../../src/tuning/embed-code.js';
import { listed, quoted } from '../words.js';
import { sourcesOf, type Work } from '../work.js';
import { isLoopback } from './address.js';
import {
  DATA,
  ENGINE,
  MEANINGS,
  numbered,
  PACK,
  PACK_FOLDER,
  PAGE,
  SCRIPT,
  SETTINGS,
  unnumbered,
} from './file-names.js';
import { listFolder } from './folder.js';
import { packedFiles } from './packing.js';

const PATIENCE_MS = 20_000;
const PIECES_TRIED = 20;
const MAKE_PUBLIC =
  'On Netlify, set Project visibility to Public, under Project configuration → General → Visitor access.';

/** Every file that a search runs on. The others are notices, and `_headers`, which hosts keep to themselves. */
const CONTENTS: Record<string, string> = {
  [DATA]: 'your data',
  [PACK]: 'the index',
  [SETTINGS]: 'your tuning',
  [PAGE]: 'the page',
  [SCRIPT]: 'the script',
  [MEANINGS]: 'the meanings of words',
  [ENGINE]: 'the engine',
};

/** Finds our script on a host that lets no other site read it, by running it in a frame that can reach nothing of ours. */
function canLoad(src: string): Promise<boolean> {
  const frame = Object.assign(document.createElement('iframe'), { hidden: true, credentialless: true });
  frame.sandbox.add('allow-scripts');
  frame.srcdoc = writeEmbedCode([
    { name: 'script', attributes: { src } },
    { name: 'script', attributes: {}, content: `parent.postMessage('FuzzySDK' in self, '*')` },
  ]);
  return new Promise<boolean>((resolve) => {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    signal.onabort = () => resolve(false);
    addEventListener('message', ({ source, data }) => source === frame.contentWindow && resolve(data === true), {
      signal,
    });
    document.body.append(frame);
  }).finally(() => frame.remove());
}

/** Its text. Otherwise the host's status, or nothing where the host lets no other site see its answer. */
async function readOnline(folder: string, name: string): Promise<string | number | undefined> {
  try {
    // As a visitor, who is not signed in to the host. Hosts redirect the page's own name to the folder.
    const response = await fetch(folder + (name === PAGE ? '' : name), {
      cache: 'no-store',
      credentials: 'omit',
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    if (!response.ok) return response.status;
    const text = await response.text();
    // Some hosts answer every address with their home page, which need not be ours.
    const isOurs =
      name === PAGE ? text.includes('<fuzzy-search') : !response.headers.get('content-type')?.includes('html');
    return isOurs ? text : 404;
  } catch {
    return undefined;
  }
}

/** Tries a few from all over the pack, since it has hundreds. */
async function hasPieces(folder: string, work: Work, place: number): Promise<boolean> {
  const paths = spread([...(await packedFiles(work, place)).keys()].sort(), PIECES_TRIED);
  return (await Promise.all(paths.map((path) => readOnline(folder, path)))).every((text) => typeof text === 'string');
}

/** Hosts add to a page, and an upload may change its line ends. */
function essenceOf(name: string, text: string): string {
  if (name !== PAGE) return text.replaceAll('\r', '');
  const page = new DOMParser().parseFromString(text, 'text/html');
  return `${page.title} ${page.querySelector('main')?.outerHTML}`.replace(/\s+/g, ' ');
}

/** Those of the held-back columns that the data online has, as a file or inside the page. */
function leakedColumns({ heldBack }: Work, data: unknown, page: unknown): string[] {
  const inPage = new DOMParser().parseFromString(`${page}`, 'text/html').querySelector('fuzzy-search script');
  const online = [data, inPage?.textContent].flatMap((text) => {
    try {
      return listFields(JSON.parse(`${text}`));
    } catch {
      return [];
    }
  });
  return heldBack.filter((column) => online.includes(column));
}

export const holdingLabel = ({ source }: Work): string => `Put my ${source.url ? 'tuning' : 'data'} inside the code`;

async function checkClosedHost(folder: string, work: Work, readsFolder: boolean): Promise<string> {
  if (!(await canLoad(folder + SCRIPT)))
    throw new Error(
      `Visitors get no ${SCRIPT} at ${folder}. Enter the address at which the folder’s own page opens. If it opens ` +
        `for you, it may be private. ${MAKE_PUBLIC}`,
    );
  if (!readsFolder) return 'Your folder’s script loads. Its host does not let us see whether the folder is up to date.';
  throw new Error(
    `Your folder’s script loads, but its host lets no other site read the files. So we cannot see whether they are up ` +
      `to date, and the code will work only on pages of ${new URL(folder).host}. For others, make the folder a site ` +
      `of its own on Netlify or Cloudflare Pages, or tick “${holdingLabel(work)}” if it is offered.`,
  );
}

/** Says that the folder online is the one that would be downloaded now, or throws how it differs. */
export async function checkFolder(folder: string, work: Work, readsFolder: boolean): Promise<string> {
  if (folder.startsWith('/')) return 'This address is on your own site, so only your page can try it.';
  if (folder.startsWith('http:') && !isLoopback(folder))
    throw new Error('Only a page on http:// can use this address. For any other, it must start with https://.');

  const files = listFolder(work).filter(({ name }) => unnumbered(name) in CONTENTS);
  const written = files.map(({ name }) => name);
  const sources = sourcesOf(work);
  // Data from before the maker turned to a link, or took a source away, may be there too.
  const unwanted = [...sources.keys(), sources.length]
    .map((place) => numbered(DATA, place))
    .filter((name) => !written.includes(name));
  const names = [...written, ...unwanted];
  const online = new Map(await Promise.all(names.map(async (name) => [name, await readOnline(folder, name)] as const)));
  const script = online.get(SCRIPT);
  if (script === 401 || script === 403) throw new Error(`Your folder is closed to visitors. ${MAKE_PUBLIC}`);
  if (typeof script === 'number' && script >= 500) throw new Error(`Its host gave error ${script}. Try again later.`);
  if (typeof script !== 'string') return checkClosedHost(folder, work, readsFolder);

  const [stale, unread]: string[][] = [[], []];
  for (const { name, write } of files) {
    const text = online.get(name);
    if (typeof text !== 'string') unread.push(name);
    else if (essenceOf(name, text) !== essenceOf(name, await write())) stale.push(name);
  }
  const needed = [MEANINGS, PACK, ...(readsFolder ? [DATA, SETTINGS] : [])];
  const lacking = unread.filter((name) => needed.includes(unnumbered(name)));
  // An upload that was cut short may have index.json and not its pieces.
  for (const place of sources.keys()) {
    const index = numbered(PACK, place);
    if (typeof online.get(index) === 'string' && !stale.includes(index) && !(await hasPieces(folder, work, place)))
      lacking.push(`some of ${numbered(PACK_FOLDER, place)}pieces`);
  }
  const leaked = sources.flatMap((source, place) =>
    leakedColumns(source, online.get(numbered(DATA, place)), !work.others.length && online.get(PAGE)),
  );
  const leftOver = unwanted.filter((name) => typeof online.get(name) === 'string');
  const staleParts = Object.entries(CONTENTS).flatMap(([kind, what]) =>
    stale.filter((name) => unnumbered(name) === kind).map((name) => `${what} (${name})`),
  );
  const faults = [
    stale.length && `Out of date online: ${listed(staleParts)}.`,
    lacking.length && `Visitors cannot read ${listed(lacking)}.`,
    leaked.length && `Anyone can still read ${listed(leaked.map(quoted))} there.`,
    ...leftOver.map((name) => `An old ${name} is still online, where anyone can read it: delete it.`),
    stale.length + lacking.length && 'Download the folder and upload it again.',
  ].filter(Boolean);
  if (faults.length) throw new Error(faults.join(' '));
  if (unread.length) return `What we could read of your folder is up to date. We could not read ${listed(unread)}.`;
  return 'Your folder is online and up to date.';
}
