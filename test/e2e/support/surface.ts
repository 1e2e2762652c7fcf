import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';

/** The public names of the built package in `root`, by kind. To record a release, save what this gives as JSON. */
export async function surfaceOf(root: string): Promise<Record<string, string[]>> {
  const read = (file: string) => readFileSync(join(root, file), 'utf8');
  const load = (file: string) => import(pathToFileURL(join(root, file)).href);
  const help = (...command: string[]) =>
    execFileSync(process.execPath, [join(root, 'dist/node/cli.js'), ...command, '--help'], { encoding: 'utf8' });
  const surface: Record<string, string[]> = {};

  surface.files = ['dist', 'dist/esm', 'dist/esm/elements', 'dist/node'].flatMap((folder) =>
    readdirSync(join(root, folder))
      .filter((name) => name.includes('.') && !name.startsWith('cli-'))
      .map((name) => `${folder}/${name}`),
  );

  const entries = Object.entries<{ types?: string; default?: string }>(JSON.parse(read('package.json')).exports);
  surface['typed entries'] = entries.flatMap(([name, { types }]) =>
    types && existsSync(join(root, types)) ? name : [],
  );
  for (const [name, entry] of entries) {
    if (entry.default) surface[`exports of ${name}`] = Object.keys(await load(entry.default));
  }
  surface.FuzzySDK = Object.keys((await load('dist/esm/index.js')).FuzzySDK);
  for (const file of ['fuzzy-engine.min.js', 'fuzzy-engine.full.min.js']) {
    surface[file] = Object.keys(runInNewContext(`${read(`dist/${file}`)};FuzzyEngine`, { TextEncoder, TextDecoder }));
  }

  // The manifest comes from comments, so a name counts only if the code has it too.
  const code = read('dist/fuzzy-sdk.full.min.js');
  for (const { path, declarations } of JSON.parse(read('custom-elements.json')).modules) {
    const [element] = declarations;
    const { observedAttributes } = (await load(path))[element.name];
    surface[`${element.tagName} observes`] = observedAttributes;
    for (const kind of ['attributes', 'members', 'events', 'cssParts', 'cssProperties', 'slots']) {
      surface[`${element.tagName} ${kind}`] = (element[kind] ?? [])
        .map(({ name }) => name)
        .filter((name) => observedAttributes.includes(name) || code.includes(name.replace(/N$/, '')));
    }
  }

  for (const [, command] of help().matchAll(/^ {2}([a-z]+)/gm)) {
    surface[`flags of ${command}`] = [...help(command).matchAll(/^ {2}(--[\w-]+)/gm)].map(([, flag]) => flag);
  }
  return Object.fromEntries(Object.entries(surface).filter(([, names]) => names.length));
}
