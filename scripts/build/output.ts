import { mkdir, writeFile } from 'node:fs/promises';
import { fromRoot } from './paths.ts';

export async function writeScript(file: string, code: string): Promise<void> {
  // The engine and the main script hold no code but ours.
  const banner = `/*! fuzzy-mini-sdk, MIT${/^fuzzy-(engine|sdk\.min)/.test(file) ? '' : '. See NOTICES.txt'} */\n`;
  await mkdir(fromRoot('dist'), { recursive: true });
  await writeFile(fromRoot(`dist/${file}`), `${banner}${code}\n`);
}

/**
 * Wraps code that declares `main` as UMD. The global is always set, since a page that happens to have a module loader still
 * wants its tags. With `keepFirst` a second copy of the script does not run, for a Trusted Types policy can be made
 * only once.
 */
export function asUmd(code: string, global: string, amdName: string, { keepFirst = false } = {}): string {
  return `(() => {
    'use strict';
    const api = (globalThis.${global} ${keepFirst ? '??=' : '='} (() => { ${code}\nreturn main; })());
    if (typeof module === 'object') module.exports = api;
    else if (typeof define === 'function' && define.amd) define('${amdName}', () => api);
  })();`;
}
