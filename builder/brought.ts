import { checkSize } from '../src/data/decode.js';
import { readSettingsFile } from '../src/tuning/draft.js';
import type { Tuning } from '../src/tuning/tuning.js';
import { isLink, readLink } from './links.js';
import type { ProjectWithData } from './projects/project.js';
import { isProjectFile, readProjectFile } from './projects/project-file.js';
import { readPublishedFolder } from './projects/published-folder.js';
import { PASTED, readRows, type Source } from './sources.js';

/** What a maker can bring: data, a saved project or published folder, or a settings file. */
export type Brought = { data: Source } | { saved: ProjectWithData } | { settings: Tuning };

const SNIFFED_BYTES = 200;

/** Nothing for JSON that only starts like settings. */
function readOurSettings(bytes: Uint8Array): Tuning | undefined {
  try {
    return readSettingsFile(bytes);
  } catch {
    return undefined;
  }
}

export async function readFile(file: File): Promise<Brought> {
  const unopened = (): never => {
    throw new Error(`${file.name} could not be opened. Choose a single file rather than a folder.`);
  };
  const start = await file.slice(0, SNIFFED_BYTES).text().catch(unopened);
  // A project is larger than the sheet that it was made from.
  if (isProjectFile(start)) return { saved: readProjectFile(await file.text()) };
  checkSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer().catch(unopened));
  const saved = start.startsWith('PK') && readPublishedFolder(bytes);
  if (saved) return { saved };
  const settings = /^\s*\{\s*"version":/.test(start) && readOurSettings(bytes);
  return settings ? { settings } : { data: await readRows(file.name, bytes) };
}

/** Reads rows, JSON, a link to data, or a site's address. */
export async function readPasted(text: string): Promise<Brought> {
  return { data: await (isLink(text) ? readLink(text) : readRows(PASTED, new TextEncoder().encode(text))) };
}
