import { checkSize, decodeText } from '../src/data/decode.js';
import { isWorkbook as isZip } from '../src/data/fetch-source.js';
import { parseLenientJson } from '../src/data/formats/lenient-json.js';
import { CHECKS } from '../src/engine/settings.js';
import { readSettingsFile } from '../src/tuning/draft.js';
import type { Tuning } from '../src/tuning/tuning.js';
import { withoutFence, withoutOpeningComments } from '../src/tuning/wrapping.js';
import { isLink, readLink } from './links.js';
import type { ProjectWithData } from './projects/project.js';
import { isProjectFile, readProjectFile } from './projects/project-file.js';
import { readPublishedFolder } from './projects/published-folder.js';
import { PASTED, readRows, type Source } from './sources.js';

/** What a maker can bring: data, a saved project or published folder, or a settings file. */
export type Brought = { data: Source } | { saved: ProjectWithData } | { settings: Tuning };

const SNIFFED_BYTES = 200;
/** Settings are small, and data that is not need not be parsed twice. */
const LONGEST_SETTINGS = 5_000_000;

/** The text of a JSON object, however it was saved. Nothing for any other file. */
function objectText(bytes: Uint8Array): string | undefined {
  if (!bytes.subarray(0, SNIFFED_BYTES).includes('{'.charCodeAt(0))) return undefined;
  try {
    const text = withoutOpeningComments(withoutFence(decodeText(bytes)));
    return text.trimStart().startsWith('{') ? text : undefined;
  } catch {
    // The reader of data names the fault.
    return undefined;
  }
}

/** Nothing for data that merely has a version too. Settings with a fault must not pass for data, so they throw. */
function readOurSettings(text: string): Tuning | undefined {
  if (text.length > LONGEST_SETTINGS || !text.includes('"version"')) return undefined;
  let parsed: object;
  try {
    parsed = parseLenientJson(text) as object;
  } catch {
    return undefined;
  }
  const isSettings = 'version' in parsed && Object.keys(parsed).every((key) => key in CHECKS || key.startsWith('$'));
  return isSettings ? readSettingsFile(JSON.stringify(parsed)) : undefined;
}

export async function readFile(file: File): Promise<Brought> {
  const unopened = (): never => {
    throw new Error(`${file.name} could not be opened. Choose a single file rather than a folder.`);
  };
  // A project may be larger than any sheet.
  if (isProjectFile(await file.slice(0, SNIFFED_BYTES).text().catch(unopened)))
    return { saved: readProjectFile(withoutOpeningComments(withoutFence(await file.text()))) };
  checkSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer().catch(unopened));
  const text = objectText(bytes);
  const saved = text && isProjectFile(text) ? readProjectFile(text) : isZip(bytes) && readPublishedFolder(bytes);
  if (saved) return { saved };
  const settings = text && readOurSettings(text);
  return settings ? { settings } : { data: await readRows(file.name, bytes) };
}

/** Reads rows, JSON, a link to data, or a site's address. */
export async function readPasted(text: string): Promise<Brought> {
  return { data: await (isLink(text) ? readLink(text) : readRows(PASTED, new TextEncoder().encode(text))) };
}
