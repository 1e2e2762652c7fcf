import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const START_TIMEOUT = 6 * 60_000;
const START_ATTEMPTS = 3;
const LOG_TAIL = 4000;

interface ServerProcess {
  /** Kills the server without warning, and removes its data. */
  stop(): Promise<void>;
  /** Resolves once `ready` says so; rejects with the server's log if it exits or takes too long. */
  waitUntil(ready: () => Promise<boolean>): Promise<void>;
}

const cleanUps = new Set<() => void>();
process.on('exit', () => cleanUps.forEach((cleanUp) => cleanUp()));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

/** All are held open together, so that no port is handed out twice. */
export async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

export function startProcess(
  command: string,
  argsFor: (dataFolder: string) => string[],
  env?: NodeJS.ProcessEnv,
): ServerProcess {
  const dataFolder = mkdtempSync(join(tmpdir(), 'fuzzy-engine-'));
  const child = spawn(command, argsFor(dataFolder), { cwd: dataFolder, env, stdio: ['ignore', 'pipe', 'pipe'] });
  let log = '';
  let running = true;
  const note = (text: unknown) => (log = (log + String(text)).slice(-LOG_TAIL));
  child.stdout.on('data', note);
  child.stderr.on('data', note);
  child.on('error', note);
  const closed = new Promise((resolve) => child.on('close', resolve)).then(() => (running = false));

  const cleanUp = () => {
    child.kill('SIGKILL');
    rmSync(dataFolder, { recursive: true, force: true, maxRetries: 5 });
  };
  cleanUps.add(cleanUp);

  return {
    async stop() {
      child.kill('SIGKILL');
      await closed;
      cleanUp();
      cleanUps.delete(cleanUp);
    },
    async waitUntil(ready) {
      const deadline = Date.now() + START_TIMEOUT;
      while (!(await ready().catch(() => false))) {
        if (!running || Date.now() > deadline) throw new Error(`${command} did not become ready:\n${log}`);
        await sleep(300);
      }
    },
  };
}

/** Another program may take a free port before the server does, so a failed start is tried again on new ports. */
export async function withRetries<T>(start: () => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await start();
    } catch (error) {
      if (attempt === START_ATTEMPTS) throw error;
      console.error(error);
      cleanUps.forEach((cleanUp) => cleanUp());
    }
  }
}
