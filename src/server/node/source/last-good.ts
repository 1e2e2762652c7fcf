import { mkdir, readdir, readFile, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { replaceFile } from '../files.js';
import type { Source } from './source.js';

const FORMAT = 'fuzzy-mini-sdk source';
const VERSION = 1;
const SUFFIX = '.last-good';
/** The copies of other sources are removed after this long. */
const LIFE_MS = 90 * 86_400_000;

/** The file for the source with this name, which must be safe in a path. */
export const lastGoodPath = (folder: string, name: string): string => join(folder, name + SUFFIX);

/** The file is a line of JSON and then the packed records. One that cannot be used is as good as none. */
export async function readLastGood(path: string): Promise<Source | undefined> {
  try {
    const bytes = await readFile(path);
    const start = bytes.indexOf('\n') + 1;
    const { format, version, count, ending } = JSON.parse(bytes.toString('utf8', 0, start));
    return format === FORMAT && version === VERSION ? { count, ending, packed: bytes.subarray(start) } : undefined;
  } catch {
    return undefined;
  }
}

export async function saveLastGood(path: string, { packed, ...about }: Source): Promise<void> {
  const folder = dirname(path);
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const header = Buffer.from(`${JSON.stringify({ format: FORMAT, version: VERSION, ...about })}\n`);
  await replaceFile(path, Buffer.concat([header, packed]));
  for (const name of (await readdir(folder)).filter((file) => file.endsWith(SUFFIX))) {
    const { mtimeMs } = await stat(join(folder, name));
    if (Date.now() - mtimeMs > LIFE_MS) await rm(join(folder, name), { force: true });
  }
}
