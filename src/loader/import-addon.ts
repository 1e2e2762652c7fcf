import { FuzzyError } from '../engine/errors.js';

/** Fetches an add-on, or the language of a two-letter code, as an ES module. The script builds put bundles/import-addon.ts in this file's place. */
export async function importAddon(name: string): Promise<unknown> {
  try {
    return await (name.length > 2 ? import(`../addons/${name}.ts`) : import(`../languages/${name}.ts`));
  } catch (error) {
    throw new FuzzyError(
      'addon-failed',
      `The "${name}" add-on could not be loaded (${(error as Error).message}). ` +
        'Check the connection, and that every file of your build was uploaded.',
    );
  }
}
