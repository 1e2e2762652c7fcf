import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { birthOf } from '../../src/server/node/processes.js';
import { claimFolder } from '../../src/server/node/state-folder.js';

test(
  'a lock holds only while the very process that took it runs',
  { skip: process.platform === 'win32' },
  async (t) => {
    const folder = await mkdtemp(join(tmpdir(), 'fuzzy-lock-'));
    t.after(() => rm(folder, { recursive: true }));
    async function start(command: string) {
      const child = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 60000)', command]);
      t.after(() => child.kill());
      await once(child, 'spawn');
      return child.pid!;
    }
    const claimBeside = (lock: string) => writeFile(join(folder, 'lock'), lock).then(() => claimFolder(folder));
    const [server, other] = [await start('serve'), await start('backup')];

    await assert.rejects(claimBeside(`${server}\n${await birthOf(server)}`), /Another server/);
    await assert.doesNotReject(claimBeside(`${server}\n1`));
    // As release 0.3 wrote them.
    await assert.rejects(claimBeside(`${server}`), /Another server/);
    await assert.doesNotReject(claimBeside(`${other}`));
  },
);
