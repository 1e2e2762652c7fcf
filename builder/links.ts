import { toRecords } from '../src/data/records.js';
import type { FuzzyError } from '../src/engine/errors.js';
import { emptySource, ownSource, readers, READERS, type Source } from './sources.js';

/** With or without `https://`, as address bars show it. */
const LINK = /^(https?:\/\/\S+|[\w-]+(\.[\w-]+)*\.[a-z]{2,}(\/\S*)?)$/i;
const NOT_A_PAGE = /\.(?!html?$)\w+$|\/spreadsheets\/|\/wp-json\//;
const PATIENCE_MS = 20_000;
const INSTEAD = 'or download the file and choose it here.';

export const isLink = (text: string): boolean => LINK.test(text.trim());

/** Reads a link to data, or a site's address. `fields` keeps a workbook's hidden columns, as it does in a page. */
export async function readLink(text: string, fields?: string[]): Promise<Source> {
  const url = text.trim().replace(/^(?!https?:)/i, 'https://');
  const used = new Set<string>();
  try {
    return await readDataOrSite(url, used, fields);
  } catch (error) {
    // A service's reader has advice of its own.
    throw used.has('files') ? error : await inMakersWords(error as FuzzyError, url);
  }
}

async function readDataOrSite(url: string, used: Set<string>, fields?: string[]): Promise<Source> {
  const { hostname, pathname, search } = new URL(url);
  if (/sitemap.*\.(xml|txt)/.test(pathname)) return readOwnSite(url);
  try {
    const parsed = await (await readers()).readSource(url, { fields, uses: (reader) => used.add(reader) });
    return { ...ownSource(hostname, parsed), url, reader: READERS.find((reader) => used.has(reader)) };
  } catch (error) {
    const { code } = error as FuzzyError;
    if (pathname + search === '/' && /not-data|unreachable/.test(code)) return readOwnSite(url);
    // Any page of the site will do. A sign-in page in place of a file or a service will not.
    if (code !== 'not-data' || search || NOT_A_PAGE.test(pathname)) throw error;
    return readOwnSite(url).catch(() => Promise.reject(error));
  }
}

async function readOwnSite(address: string): Promise<Source> {
  const [{ findSitemap }, { readKeptSite }] = await Promise.all([
    import('../src/data/site/list-pages.js'),
    import('../src/backends/local/kept-site.js'),
  ]);
  const given = new URL(address);
  try {
    const url = (await findSitemap(given, {})).url.replace(/#.*/, '') + given.hash;
    const { bytes, warnings } = await readKeptSite(url, {});
    return { ...ownSource(given.hostname, { records: toRecords(bytes).records, warnings }), url, site: 'open' };
  } catch (error) {
    if ((error as FuzzyError).code !== 'unreachable' || (await askHost(address)) !== 'closed') throw error;
    const url = given.pathname === '/' ? '/sitemap.xml' : given.pathname;
    return { ...emptySource(given.hostname), url, site: 'closed' };
  }
}

/** Its status; or `closed` if it answers but keeps other sites from reading that (CORS); or `silent`. */
async function askHost(url: string): Promise<number | 'closed' | 'silent'> {
  const ask = (mode: RequestMode): Promise<Response | undefined> =>
    fetch(url, { mode, credentials: 'omit', cache: 'no-store', signal: AbortSignal.timeout(PATIENCE_MS) }).catch(
      () => undefined,
    );
  return (await ask('cors'))?.status ?? ((await ask('no-cors')) ? 'closed' : 'silent');
}

/** A reader's advice is for someone who writes pages. */
async function inMakersWords(error: FuzzyError, url: string): Promise<Error> {
  if (!/^(unreachable|http-error)$/.test(error.code)) return error;
  const answer = await askHost(url);
  const { hostname } = new URL(url);
  if (answer === 'silent') return new Error(`${hostname} does not answer. Check the link and your connection.`);
  if (answer === 'closed')
    return new Error(
      `This link is private, or ${hostname} lets no other site read it. Share it with everyone, ${INSTEAD}`,
    );
  if (answer === 401 || answer === 403)
    return new Error(`This link is private (error ${answer}). Share it with everyone, ${INSTEAD}`);
  return answer >= 500 ? new Error(`${hostname} has a fault of its own (error ${answer}). Try again later.`) : error;
}
