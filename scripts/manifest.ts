// Writes custom-elements.json from the elements' doc comments. With --check, fails if the file is stale instead.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { fromRoot } from './build/paths.ts';

interface Declaration {
  name: string;
  tagName?: string;
  members?: { privacy?: string; static?: boolean; name: string }[];
}

const sources = readdirSync(fromRoot('src/elements'), { recursive: true, encoding: 'utf8' })
  .map((file) => `src/elements/${file.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.ts'))
  .sort()
  .map((file) => ts.createSourceFile(file, readFileSync(fromRoot(file), 'utf8'), ts.ScriptTarget.Latest, true));

const analysed: { schemaVersion: string; modules: { path: string; declarations: Declaration[] }[] } = create({
  modules: sources,
  plugins: litPlugin(),
});

/** One module for each tag, named as the package ships it, with only the members that a page may use. */
const modules = analysed.modules.flatMap(({ path: source, declarations }) =>
  declarations
    .filter(({ tagName }) => tagName)
    .map((element) => {
      const path = `dist/esm/elements/${source.split('/')[2]}.js`;
      const declaration = { name: element.name, module: path };
      const members = element.members?.filter(
        (member) => !member.static && !member.name.startsWith('#') && (member.privacy ?? 'public') === 'public',
      );
      return {
        kind: 'javascript-module',
        path,
        declarations: [{ ...element, members, superclass: { name: 'HTMLElement', package: 'global:' } }],
        exports: [
          { kind: 'js', name: element.name, declaration },
          { kind: 'custom-element-definition', name: element.tagName, declaration },
        ],
      };
    }),
);

const file = fromRoot('custom-elements.json');
const manifest = { schemaVersion: analysed.schemaVersion, readme: 'README.md', modules };
// The base classes are not exported, so nothing may refer to them.
const tidy = (key: string, value: unknown): unknown => (key === 'inheritedFrom' ? undefined : value);
const text = `${JSON.stringify(manifest, tidy, 2)}\n`;
if (!process.argv.includes('--check')) {
  writeFileSync(file, text);
} else if (readFileSync(file, 'utf8') !== text) {
  console.error('custom-elements.json is stale. Run `npm run manifest` and commit the result.');
  process.exitCode = 1;
}
