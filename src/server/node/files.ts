import { open, readFile, rename } from 'node:fs/promises';
import { dirname } from 'node:path';

/** What the server stores may hold hidden fields and visitors' queries. */
const OWNER_ONLY = 0o600;

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

export async function readIfThere(path: string): Promise<string | undefined> {
  try {
    return await readFile(path, 'utf8');
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** A new name is on disk only once its folder is. Windows cannot sync a folder, and has no need to. */
export async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const folder = await open(path, 'r');
  await folder.sync().finally(() => folder.close());
}

/** After a crash at any point, the file holds either all the old content or all the new. */
export async function replaceFile(path: string, content: string | Uint8Array): Promise<void> {
  const file = await open(`${path}.new`, 'w', OWNER_ONLY);
  try {
    await file.writeFile(content);
    await file.sync();
  } finally {
    await file.close();
  }
  await rename(`${path}.new`, path);
  await syncFolder(dirname(path));
}
