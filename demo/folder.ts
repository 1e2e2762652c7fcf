import { strToU8, zipSync } from 'fflate';
import { fetchBytes } from '../src/data/fetch-source.js';
import page from './folder/page.html?raw';
import readme from './folder/README.txt?raw';
import { builtUrl, writeSnippet, type Work } from './snippet.js';

const SCRIPT = 'fuzzy-sdk.full.min.js';
/** The one reader that the full script lacks. Only a link can still lead to a workbook. */
const WORKBOOK_READER = 'fuzzy-sdk.xlsx.js';

const asMarkup = (text = ''): string => Object.assign(document.createElement('p'), { textContent: text }).innerHTML;

function writePage(work: Work): string {
  const { name, url, credit } = work.source;
  const parts: Record<string, string> = {
    title: asMarkup(url ? 'Search' : name.replace(/\.\w+$/, '')),
    search: writeSnippet(work, { script: SCRIPT }),
    width:
      work.look.layout === 'grid' || work.look.layout === 'table' || work.look.filters.length > 1 ? 'wide' : 'narrow',
    credit: asMarkup(credit),
  };
  return page.replace(/\{\{(\w+)\}\}/g, (_, part: string) => parts[part]);
}

/** A finished site as a zip, made on this device. */
export async function zipFolder(work: Work): Promise<Blob> {
  const names = [SCRIPT, 'LICENSE', 'NOTICES.txt', ...(work.source.url ? [WORKBOOK_READER] : [])];
  const built = await Promise.all(names.map(async (name) => [name, await fetchBytes(builtUrl(name))]));
  const files = { 'index.html': strToU8(writePage(work)), 'README.txt': strToU8(readme), ...Object.fromEntries(built) };
  return new Blob([zipSync(files) as BlobPart]);
}
