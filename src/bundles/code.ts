// Where the script builds get more code, in the place of loader/code.ts.
import { startStandardHost } from '../backends/local/standard/host.js';
import { FuzzyError } from '../engine/errors.js';
import { locations } from '../loader/locations.js';
import { registration, registry } from '../loader/registry.js';
import { scriptUrl } from '../loader/script-url.js';
import { ownScript } from './own-script.js';

export { workerScript } from './own-script.js';

export const importHost = async (): Promise<typeof startStandardHost> => startStandardHost;

const loading: Record<string, Promise<void> | undefined> = {};
const imported: Record<string, unknown> = {};

/** What add-ons use of the main script. Its entry fills this in. */
export const shared = {};

/** An add-on is built in, or the page has included it, or it is beside the script. */
const fetchAddon = (name: string): Promise<void> =>
  (loading[name] ??= runScript(name).finally(() => delete loading[name]));

export async function importAddon(name: string): Promise<unknown> {
  await fetchAddon(name);
  return (imported[name] ??= registry()[name]!(shared));
}

/** The page does not run what only its worker needs. */
export async function addonScript(name: string): Promise<string> {
  await fetchAddon(name);
  return registration(name, registry()[name]);
}

function runScript(name: string): Promise<void> {
  return new Promise((resolve, reject) => {
    if (registry()[name]) return resolve();
    const folder = locations.addons?.replace(/\/?$/, '/') ?? ownScript?.src.replace(/[^/?]*(\?.*)?$/, '') ?? '';
    const url = `${folder}fuzzy-sdk.${name}.js`;
    const script = document.createElement('script');
    const settle = (): void => {
      script.remove();
      if (registry()[name]) resolve();
      else reject(new FuzzyError('addon-failed', `Could not load ${url}. Upload it from the same release.`));
    };
    script.onload = settle;
    // A tag of its own may still be on its way, further down the page.
    script.onerror = () =>
      document.readyState === 'loading' ? addEventListener('DOMContentLoaded', settle) : settle();
    script.nonce = ownScript?.nonce ?? '';
    try {
      script.src = scriptUrl(url);
      document.head.append(script);
    } catch {
      // The page requires Trusted Types, and does not allow our policy.
      settle();
    }
  });
}
