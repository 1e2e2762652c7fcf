import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../scripts/browser.js';
import { eventually, pause, startDesktop } from './desktop.js';

/** Orca has finished with a key once its log has stood still this long. It is more than the announcer waits. */
const QUIET_MS = 1500;
/** Orca buffers its log, which would hide what it has just said. */
const UNBUFFERED_ORCA = `import builtins, runpy, sys
plain = builtins.open
builtins.open = lambda name, *rest, **named: plain(name, 'w', 1) if name == sys.argv[-1] else plain(name, *rest, **named)
runpy.run_path('/usr/bin/orca', run_name='__main__')`;

/** Chromium on a desktop, with the Orca screen reader listening. Speech goes only to its log. */
export async function startOrca() {
  if (!existsSync('/usr/bin/orca')) throw new Error('Orca was not found. Install orca, xvfb and xdotool.');
  const desktop = await startDesktop();
  const { env } = desktop;
  const log = join(desktop.home, 'orca.log');
  const readLog = () => (existsSync(log) ? readFileSync(log, 'utf8') : '');
  const xdotool = (...args: string[]) => promisify(execFile)('xdotool', args, { env });
  Object.assign(env, { ACCESSIBILITY_ENABLED: '1', SPEECHD_CMD: '/bin/false' });

  /** Does something, and gives what Orca then says. */
  async function listen(act: () => Promise<unknown>): Promise<string> {
    const from = readLog().length;
    await act();
    for (let length = -1; length !== (length = readLog().length);) await pause(QUIET_MS);
    const spoken = readLog()
      .slice(from)
      .matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:\{|voice|$)/gm);
    return [...spoken].map(([, words]) => words.trim()).join(' | ');
  }

  try {
    desktop.run('/usr/libexec/at-spi-bus-launcher', ['--launch-immediately']);
    desktop.run('/usr/bin/python3', ['-c', UNBUFFERED_ORCA, '--debug-file', log]);
    await eventually('Orca', () => readLog().includes('SPEECH OUTPUT'));
    const options = await launchOptions();
    const args = [...options.args!, '--force-renderer-accessibility', '--window-size=1200,850'];
    const browser = await puppeteer.launch({ ...options, args, env, headless: false, defaultViewport: null });
    const [page] = await browser.pages();
    // With no window manager, the keyboard follows the pointer until a window is given focus.
    await xdotool('search', '--sync', '--onlyvisible', '--class', 'chrom', 'windowfocus', '--sync');
    return {
      page,
      open: (url: string) => listen(() => page.goto(url).then(() => page.bringToFront())),
      press: (...keys: string[]) => listen(() => xdotool('key', '--delay', '300', ...keys)),
      type: (text: string) => listen(() => xdotool('type', '--delay', '60', text)),
      close: () => browser.close().finally(desktop.close),
    };
  } catch (error) {
    await desktop.close();
    throw error;
  }
}
