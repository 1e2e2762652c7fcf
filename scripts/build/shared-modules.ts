import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'rolldown';
import { fromRoot } from './paths.ts';

const LIST = fromRoot('src/bundles/shared.ts');

const resolve = (path: string, importer: string): string =>
  path.startsWith('.') ? join(dirname(importer), path.replace(/js$/, 'ts')) : path;

/** Each file's imports or exports of values: where from, and the names, unless it takes them all. */
function takenBy(file: string): [module: string, names?: string[]][] {
  const statements = readFileSync(file, 'utf8').matchAll(/^(?:im|ex)port (?:\*|\{([^}]*)\}) from '(.*)'/gm);
  return [...statements].map(([, names, path]) => [
    resolve(path, file),
    names?.split(',').flatMap((name) => /^\s*(?!type )(\w+)/.exec(name)?.[1] ?? []),
  ]);
}

/** The files that add-ons take from the main script. */
export const sharedModules = (): string[] => takenBy(LIST).map(([module]) => module);

/** A name that the main script does not hand over would be `undefined` in a visitor's browser, and nowhere sooner. */
export const CHECK_SHARED: Plugin = {
  name: 'check-shared',
  moduleParsed({ id }) {
    if (!id.startsWith(fromRoot('src')) || !id.endsWith('.ts')) return;
    const offered = new Map(takenBy(LIST));
    for (const [module, names = []] of takenBy(id)) {
      const missing = names.find((name) => offered.get(module)?.includes(name) === false);
      if (missing) this.error(`${id} imports ${missing}, so src/bundles/shared.ts must export it.`);
    }
  },
};
