import { VERSION } from '../version.js';

/** The global in which add-on scripts put themselves, by name. One from another release is thus never run. */
export const ADDON_REGISTRY = `FuzzySDK ${VERSION} add-ons` as const;

/** Each function gives an add-on's exports. `shared` is what the main script has for it to use. */
type Registry = Record<string, ((shared?: object) => unknown) | undefined>;

export const registry = (): Registry => ((globalThis as { [ADDON_REGISTRY]?: Registry })[ADDON_REGISTRY] ??= {});

/** A script that registers an add-on, given the text of its function. */
export const registration = (name: string, code: unknown): string =>
  `(globalThis["${ADDON_REGISTRY}"]??={})["${name}"]??=${code};`;
