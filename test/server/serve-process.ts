import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../dist/node/cli.js', import.meta.url));

/** Runs the built `serve` command on a free port. It rejects with the output if the server does not start. */
export async function runServe(args: string[], env: Record<string, string> = {}, cwd?: string) {
  const cache = mkdtempSync(join(tmpdir(), 'fuzzy-cache-'));
  const options = { env: { XDG_CACHE_HOME: cache, ...env }, cwd };
  const child = spawn(process.execPath, [CLI, 'serve', '--port', '0', ...args], options);
  const closed = once(child, 'close').finally(() => rmSync(cache, { recursive: true, force: true }));
  let output = '';
  await new Promise<void>((started, failed) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        output += text;
        if (output.includes('</fuzzy-results>')) started();
      });
    }
    void closed.then(() => failed(new Error(output)));
  });
  return {
    origin: /at (http:\S+)\/fuzzy-search/.exec(output)![1],
    snippet: /<script.*<\/fuzzy-results>/s.exec(output)![0],
    pid: child.pid,
    output: () => output,
    /** Resolves to the exit code. */
    async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
      child.kill(signal);
      return (await closed)[0];
    },
  };
}
