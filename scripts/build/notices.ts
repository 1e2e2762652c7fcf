import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Plugin } from 'rolldown';
import { fromRoot } from './paths.ts';

const bundledPackages = new Set<string>();

/** Notes each package whose code a bundle takes in. */
export const notePackages: Plugin = {
  name: 'note-packages',
  moduleParsed({ id }) {
    const folder = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/'))?.[0];
    if (folder) bundledPackages.add(folder);
  },
};

/** Writes the licences of all that was bundled, which minifying strips from the code. */
export function writeNotices(): void {
  const notices = [...bundledPackages].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `## ${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8').trim() : ''}\n`;
  });
  notices.push(
    '## PDF.js (Apache-2.0)\n\nunpdf holds PDF.js, copyright Mozilla Foundation, under the Apache License 2.0.\n',
    `## The table of meanings\n\n${readFileSync(fromRoot('src/semantic/table/NOTICE.txt'), 'utf8')}`,
  );
  writeFileSync(
    fromRoot('dist/NOTICES.txt'),
    ['The files in dist/ include code from these packages.\n', ...notices].join('\n'),
  );
}
