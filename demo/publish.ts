import { download } from '../src/elements/tuning-panel/files.js';
import { counted } from '../src/elements/tuning-panel/messages.js';
import { byId } from './dom.js';
import { writeSnippet, type Work } from './snippet.js';

/** The most characters that a Webflow embed takes. */
const EMBED_LIMIT = 50_000;
const NOTE_ON_SCRIPT = /^(localhost|127\.|\[::1\])/.test(location.hostname)
  ? 'The script’s address works only on this computer: upload the script from the folder, and use its new address.'
  : 'It loads the script from this site.';

const copyButton = byId<HTMLButtonElement>('copy');
const downloadButton = byId<HTMLButtonElement>('download');

function noteOnRecords(work: Work): string {
  if (work.source.url?.includes('#key=')) {
    return 'Your link holds a key, and every visitor can read it in the code or the folder. Publish only a read-only key to public data.';
  }
  if (work.source.site === 'closed')
    return `The code reads ${work.source.url} on your site. Open that address to check that it exists.`;
  if (work.source.url) return 'The code reads your link, so it follows your edits.';
  if (work.source.credit) return 'The whole sample is inside the code.';
  return writeSnippet(work).length > EMBED_LIMIT
    ? 'With your records inside, the code is too long for some site builders. Put the file online and paste its link above, or take the folder.'
    : 'Your records are inside the code.';
}

/** What is on show stands for the records with a count, which would be no use in a page. */
function copyWhole(event: ClipboardEvent, work: Work): void {
  if (!getSelection()?.toString().includes('</fuzzy-search>')) return;
  event.preventDefault();
  event.clipboardData?.setData('text/plain', writeSnippet(work));
}

async function copySnippet(work: Work): Promise<void> {
  try {
    await navigator.clipboard.writeText(writeSnippet(work));
    byId('copy-status').textContent = 'Copied. Paste it into your page.';
  } catch {
    // Frames and plain HTTP pages have no clipboard to write to.
    getSelection()?.selectAllChildren(byId('snippet'));
    byId('copy-status').textContent = 'The code is selected. Press Ctrl+C or ⌘C to copy it.';
  }
}

async function downloadFolder(work: Work): Promise<void> {
  const status = byId('download-status');
  status.textContent = 'Packing…';
  try {
    const { zipFolder } = await import('./folder.js');
    download('my-search.zip', await zipFolder(work), 'application/zip');
    status.textContent = 'Saved as my-search.zip.';
  } catch (error) {
    status.textContent = `The folder could not be made. ${(error as Error).message}`;
  }
}

/** Shows the snippet for the work as it stands, and points both buttons at it. */
export function offerToPublish(work: Work): void {
  const { url, records } = work.source;
  const inline = url ? undefined : `… ${counted(records.length, 'record')} …`;
  byId('snippet').textContent = writeSnippet(work, { inline });
  byId('snippet-note').textContent = `${noteOnRecords(work)} ${NOTE_ON_SCRIPT}`;
  byId('copy-status').textContent = byId('download-status').textContent = '';
  byId('snippet').oncopy = (event) => copyWhole(event, work);
  copyButton.onclick = () => copySnippet(work);
  downloadButton.onclick = () => downloadFolder(work);
  copyButton.disabled = downloadButton.disabled = false;
}
