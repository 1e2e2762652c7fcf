// Where ES modules get more code. The script builds have bundles/code.ts in this file's place.
import type { startStandardHost } from '../backends/local/standard/host.js';
import { FuzzyError } from '../engine/errors.js';
import scripts from './worker-scripts.js';

/** An add-on's exports, or those of the language with this two-letter code. */
export function importAddon(name: string): Promise<unknown> {
  return fetched(name, name.length > 2 ? import(`../addons/${name}.ts`) : import(`../languages/${name}.ts`));
}

/** The script that registers an add-on in a worker. */
export async function addonScript(name: string): Promise<string> {
  return (await fetched(name, scripts[name]())).default;
}

export const workerScript = (): Promise<string> => addonScript('host');

/** Only a page with no worker needs the engine itself. */
export const importHost = async (): Promise<typeof startStandardHost> =>
  (await fetched('host', import('../backends/local/standard/host.js'))).startStandardHost;

function fetched<Module>(name: string, importing: Promise<Module>): Promise<Module> {
  return importing.catch((error: Error) => {
    throw new FuzzyError(
      'addon-failed',
      `The "${name}" add-on could not be loaded (${error.message}). ` +
        'Check the connection, and that every file of your build was uploaded.',
    );
  });
}
