import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FuzzyError } from '../engine/errors.js';
import { INDEX_FILE, nameOf, piecePath, PIECES_FOLDER } from '../pack/format.js';

function readIfThere(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

/** Refuses a folder whose index.json is somebody else's. */
export function checkPackFolder(folder: string): void {
  const file = join(folder, INDEX_FILE);
  if (readIfThere(file)?.toString('utf8', 0, 20).startsWith('{"fuzzyPack":') === false) {
    throw new FuzzyError('cannot-write', `${file} is not a packed index, and was left as it is. Choose another --out.`);
  }
}

/** Through a second file, so that a server never meets half of it. Returns whether the file was not so already. */
function update(file: string, bytes: Uint8Array): boolean {
  if (readIfThere(file)?.equals(bytes)) return false;
  const draft = `${file}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, bytes);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
  return true;
}

/** Only a piece is named by its own bytes, so no other file can be taken for one. */
function isPiece(folder: string, path: string): boolean {
  const bytes = path.endsWith('.bin') && readIfThere(join(folder, path));
  return !!bytes && piecePath(nameOf(bytes)) === path;
}

/** The pieces that the new index.json does not name go last, so the folder can be searched all along. */
export function savePack(folder: string, files: Map<string, Uint8Array>): { written: number; removed: number } {
  try {
    mkdirSync(join(folder, PIECES_FOLDER), { recursive: true });
    const written = [...files].filter(([path, bytes]) => update(join(folder, path), bytes)).length;
    const outdated = readdirSync(join(folder, PIECES_FOLDER))
      .map((name) => `${PIECES_FOLDER}/${name}`)
      .filter((path) => !files.has(path) && isPiece(folder, path));
    for (const path of outdated) rmSync(join(folder, path));
    return { written, removed: outdated.length };
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new FuzzyError('cannot-write', `Could not write to ${folder} (${code}). Check the folder in --out.`);
  }
}
