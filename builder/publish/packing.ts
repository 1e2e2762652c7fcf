import { deflateSync, strToU8 } from 'fflate';
import { unpackable } from '../../src/pack/unpackable.js';
import type { Work } from '../work.js';
import { PACK_FOLDER } from './file-names.js';

/** Compressed. A smaller file arrives sooner than a packed index's first pieces, which take several round trips. */
const LIGHTEST_PACKED = 300 * 1024;
/** In characters: enough of the data to tell how well it compresses. */
const PROBE = 500_000;
/** Cloudflare Pages takes 1,000 files by drag and drop. */
const MOST_FILES = 900;

/** Records are many, and most changes leave them as they are. */
let weighed: { records: unknown[]; bytes: number } | undefined;
let packed: { records: unknown[]; basis: string; files: Map<string, Uint8Array> } | undefined;

function downloadSizeOf(records: unknown[]): number {
  if (weighed?.records !== records) {
    const json = JSON.stringify(records);
    const probe = json.slice(0, PROBE);
    weighed = { records, bytes: (deflateSync(strToU8(probe)).length * json.length) / probe.length };
  }
  return weighed.bytes;
}

/** Whether visitors fetch pieces of an index instead of the whole data: where they can, and it is lighter. */
export const isPacked = ({ source, settings, semantic }: Work): boolean =>
  !source.url && !semantic && !unpackable(settings).size && downloadSizeOf(source.records) > LIGHTEST_PACKED;

/** By path in the folder. It holds no tuning, which could then not be taken back in settings.json. */
export async function packedFiles({ source: { records }, settings }: Work): Promise<Map<string, Uint8Array>> {
  const { fields, columns, language } = settings;
  const basis = JSON.stringify([fields, columns, language]);
  const { writePack } = await import('../../src/pack/write/write-pack.js');
  // The page stands still meanwhile, so let it first draw what it is doing.
  await new Promise((resume) => setTimeout(resume, 50));
  if (packed?.records !== records || packed.basis !== basis) {
    const files = writePack(records, { fields, columns, language }, { mostFiles: MOST_FILES });
    packed = { records, basis, files: new Map([...files].map(([path, bytes]) => [PACK_FOLDER + path, bytes])) };
  }
  return packed.files;
}
