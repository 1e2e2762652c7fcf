import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { codeOf } from './files.js';

export function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** Linux has it in a file, and a container may lack `ps`. Windows has neither, and gives nothing. */
async function ask(pid: number, file: string, read: (text: string) => string, column: string): Promise<string> {
  const fromPs = async (): Promise<string> => {
    const env = { ...process.env, LC_ALL: 'C', TZ: 'UTC' };
    return (await promisify(execFile)('ps', ['-o', `${column}=`, '-p', `${pid}`], { env })).stdout.trim();
  };
  return readFile(`/proc/${pid}/${file}`, 'utf8')
    .then(read, fromPs)
    .catch(() => '');
}

/** Counted from after the program's name, which may hold spaces. */
const START_TIME_FIELD = 19;

/** When a process began, which tells it from a later one with its id. */
export const birthOf = (pid: number): Promise<string> =>
  ask(pid, 'stat', (text) => text.slice(text.lastIndexOf(')') + 2).split(' ')[START_TIME_FIELD], 'lstart');

export const commandOf = (pid: number): Promise<string> =>
  ask(pid, 'cmdline', (text) => text.replaceAll('\0', ' '), 'args');
