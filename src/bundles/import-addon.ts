import shared from 'virtual:shared-with-addons';
import { locations } from '../loader/locations.js';
import { scriptUrl } from '../loader/script-url.js';
import { FuzzyError } from '../engine/errors.js';
import { ADDON_REGISTRY } from './addon-registry.js';

type Registry = Record<string, ((shared: object) => unknown) | undefined>;

const registry = ((globalThis as { [ADDON_REGISTRY]?: Registry })[ADDON_REGISTRY] ??= {});
const loading: Record<string, Promise<unknown> | undefined> = {};
const ownScript = globalThis.document?.currentScript as HTMLScriptElement | null | undefined;

Object.assign(locations, ownScript?.dataset);

/** The script builds' way to an add-on: it is built in, or the page has included it, or it is beside the script. */
export function importAddon(name: string): Promise<unknown> {
  return (loading[name] ??= runScript(name).then(
    () => registry[name]!(shared()),
    (error: unknown) => {
      delete loading[name];
      throw error;
    },
  ));
}

function runScript(name: string): Promise<void> {
  return new Promise((resolve, reject) => {
    if (registry[name]) return resolve();
    const folder = locations.addons?.replace(/\/?$/, '/') ?? ownScript?.src.replace(/[^/?]*(\?.*)?$/, '') ?? '';
    const url = `${folder}fuzzy-sdk.${name}.js`;
    const script = document.createElement('script');
    const settle = (): void => {
      script.remove();
      if (registry[name]) return resolve();
      const fix = 'Upload it from the same release.';
      reject(new FuzzyError('addon-failed', `Could not load ${url}. ${fix}`));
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
