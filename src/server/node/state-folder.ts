import { rmSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { FuzzyError } from '../../engine/errors.js';
import { codeOf, readIfThere, syncFolder } from './files.js';
import { birthOf, commandOf, isRunning } from './processes.js';

/** A lock has its holder's id and, on a second line, its birth. Release 0.3 wrote only the id. */
async function isHeld(lock: string): Promise<boolean> {
  const [id, birth] = lock.split('\n');
  const pid = Number(id);
  // A restarted container gives the new server the id that the old one had.
  if (pid === process.pid || !isRunning(pid)) return false;
  const told = await (birth ? birthOf(pid) : commandOf(pid));
  return !told || (birth ? told === birth : told.split(' ').includes('serve'));
}

/** Makes the folder and claims it, since two servers would lose each other's writes. Returns how to let it go. */
export async function claimFolder(folder: string): Promise<() => void> {
  const lock = join(folder, 'lock');
  const inUse = new FuzzyError(
    'state-in-use',
    `Another server is writing to ${folder}. Stop it, or give this one its own --state folder. If none is running, delete ${lock}.`,
  );
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await syncFolder(dirname(folder));
    const holder = await readIfThere(lock);
    if (holder !== undefined) {
      if (await isHeld(holder)) throw inUse;
      await rm(lock, { force: true });
    }
    await writeFile(lock, `${process.pid}\n${await birthOf(process.pid)}`, { flag: 'wx' });
  } catch (error) {
    if (error === inUse || ((error as NodeJS.ErrnoException).path === lock && codeOf(error) === 'EEXIST')) throw inUse;
    throw new FuzzyError(
      'state-unwritable',
      `The server cannot write to ${folder} (${codeOf(error)}). Choose another folder with --state.`,
    );
  }
  return () => rmSync(lock, { force: true });
}
