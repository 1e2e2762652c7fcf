import { FuzzyError } from '../../engine/errors.js';
import type { Content, FetchOptions } from '../types.js';
import { request, type Sender } from './request.js';

/** A published sheet has `/d/e/ID`, and a shared one `/d/ID`. */
const SHEET_PATH = /^\/spreadsheets\/(?:u\/\d+\/)?d\/(e\/)?([\w-]+)/;

const SHEETS: Sender = {
  name: 'Google Sheets',
  accessAdvice: 'The sheet is probably not shared: choose Share, then "Anyone with the link".',
};

export function isSheet(url: URL): boolean {
  return SHEET_PATH.test(url.pathname);
}

/** The CSV of the tab that a share or publish link shows. */
export async function readSheet(link: URL, { progress, signal }: FetchOptions): Promise<Content> {
  const [, published, id] = SHEET_PATH.exec(link.pathname)!;
  const fragment = new URLSearchParams(link.hash.slice(1));
  const tab = fragment.get('gid') ?? link.searchParams.get('gid');
  // A link to one cell only says where the cursor was.
  const range = link.searchParams.get('range') ?? /.+:.+/.exec(fragment.get('range') ?? '')?.[0];

  async function download(path: string, query: Record<string, string>): Promise<Uint8Array> {
    const url = new URL(`/spreadsheets/d/${published ?? ''}${id}/${path}`, link);
    url.search = new URLSearchParams({ ...query, ...(tab && { gid: tab }), ...(range && { range }) }).toString();
    const { bytes, headers } = await request(url, SHEETS, { progress, signal });
    if (headers.get('content-type')?.includes('text/html')) {
      throw new FuzzyError('not-data', `Google Sheets gave a sign-in page, not data. ${SHEETS.accessAdvice}`);
    }
    return bytes;
  }

  if (published || /\/pub(html)?(\/|$)/.test(link.pathname)) {
    return { bytes: await download('pub', { output: 'csv', ...(tab && { single: 'true' }) }), warnings: [] };
  }
  // The maker's own query may choose a tab by name, or only some rows.
  if (link.pathname.endsWith('/gviz/tq')) {
    const query = { ...Object.fromEntries(link.searchParams), tqx: 'out:csv' };
    return { bytes: await download('gviz/tq', query), warnings: [] };
  }
  try {
    return { bytes: await download('export', { format: 'csv' }), warnings: [] };
  } catch (error) {
    if ((error as FuzzyError).code !== 'unreachable') throw error;
    // A browser may be refused the export. The chart feed is the second choice because it can lose cells.
    return {
      bytes: await download('gviz/tq', { tqx: 'out:csv', headers: '1' }),
      warnings: [
        'The sheet was read through its chart feed, which blanks some cells of a column that mixes numbers and text. ' +
          'Format such columns as plain text, or use File > Share > Publish to web.',
      ],
    };
  }
}
