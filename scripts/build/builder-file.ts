import { readFileSync, writeFileSync } from 'node:fs';
import { build, type Rolldown } from 'vite';
import { fromRoot } from './paths.ts';
import { BUILDER_FILE, filesOfBuilder } from './site-files.ts';
import { workerCodeAsText } from './worker-code.ts';

/** Inside a `<script>`, these would end it or hide its end, and a NUL would be changed. A lookbehind's `(?<!` must stay. */
const asInlineScript = (code: string): string =>
  code.replace(/(?<!\(\?)<(?=\/script|!--)/gi, '\\x3C').replaceAll('\0', '\\x00');

/** Writes the builder as one file, with its script, its styles, and each file that it reads as a data URL. */
export async function buildBuilderFile(): Promise<void> {
  const { output } = (await build({
    root: fromRoot(''),
    configFile: false,
    logLevel: 'error',
    plugins: [workerCodeAsText()],
    build: {
      write: false,
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: { output: { codeSplitting: false } },
    },
  })) as Rolldown.RolldownOutput;
  const textOf = (ending: string): string => {
    const file = output.find(({ fileName }) => fileName.endsWith(ending))!;
    return file.type === 'chunk' ? file.code : `${file.source}`;
  };

  const held = filesOfBuilder().map(
    ([path, content]) =>
      `<script type="text/plain" data-file="${path}">data:;base64,${Buffer.from(content).toString('base64')}</script>`,
  );
  const icon = `data:image/svg+xml;base64,${readFileSync(fromRoot('builder/icon.svg'), 'base64')}`;
  const licences = ['LICENSE', 'dist/NOTICES.txt', 'node_modules/idb/LICENSE'].map((path) =>
    readFileSync(fromRoot(path), 'utf8'),
  );
  const end = [
    ...held,
    `<script type="module">${asInlineScript(textOf('.js'))}</script>`,
    `<script type="text/plain">\n${licences.join('\n')}</script>`,
  ];
  const page = textOf('.html')
    .replace(/<script type="module".*?<\/script>/, '')
    .replace(/\/assets\/icon[^"]*/g, icon)
    .replace(/<link rel="stylesheet".*?>/, () => `<style>${textOf('.css')}</style>`)
    .replace('</body>', (tag) => end.join('\n') + tag);
  writeFileSync(fromRoot(BUILDER_FILE), page);
}
