import { deflateSync, strToU8 } from 'fflate';
import { unpackable } from '../../src/pack/unpackable.js';
import { sourcesOf, type Work } from '../work.js';
import { numbered, PACK_FOLDER } from './file-names.js';

/** Compressed. A smaller file arrives sooner than a packed index's first pieces, which take several round trips. */
const LIGHTEST_PACKED = 300 * 1024;
/** In characters: enough of the data to tell how well it compresses. */
const PROBE = 500_000;
/** Cloudflare Pages takes 1,000 files by drag and drop. */
const MOST_FILES = 900;

/** Records are many, and most changes leave them as they are. */
const weights = new WeakMap<unknown[], number>();
const packs = new WeakMap<unknown[], { basis: string; files: Map<string, Uint8Array> }>();

function downloadSizeOf(records: unknown[]): number {
  if (!weights.has(records)) {
    const json = JSON.stringify(records);
    const probe = json.slice(0, PROBE);
    weights.set(records, (deflateSync(strToU8(probe)).length * json.length) / probe.length);
  }
  return weights.get(records)!;
}

/** Whether visitors fetch pieces of an index instead of the whole data: where they can, and it is lighter. */
export const isPacked = ({ source, settings, semantic }: Work): boolean =>
  !source.url && !semantic && !unpackable(settings).size && downloadSizeOf(source.records) > LIGHTEST_PACKED;

/** By path in the folder. It holds no tuning, which could then not be taken back in settings.json. */
export async function packedFiles(work: Work, place = 0): Promise<Map<string, Uint8Array>> {
  const { source, settings } = sourcesOf(work)[place];
  const { records } = source;
  const mostFiles = Math.floor(MOST_FILES / sourcesOf(work).filter(isPacked).length);
  const { fields, columns, language } = settings;
  const basis = JSON.stringify([fields, columns, language, place, mostFiles]);
  const { writePack } = await import('../../src/pack/write/write-pack.js');
  // The page stands still meanwhile, so let it first draw what it is doing.
  await new Promise((resume) => setTimeout(resume, 50));
  if (packs.get(records)?.basis !== basis) {
    const files = writePack(records, { fields, columns, language }, { mostFiles });
    const folder = numbered(PACK_FOLDER, place);
    packs.set(records, { basis, files: new Map([...files].map(([path, bytes]) => [folder + path, bytes])) });
  }
  return packs.get(records)!.files;
}
