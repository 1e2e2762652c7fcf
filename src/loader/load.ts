import { FuzzyError } from '../engine/errors.js';
import type { Language } from '../languages/en.js';
import { importAddon } from './code.js';

/** The exports of each add-on, by name. Each file in addons/ declares its own entry. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Addons {}

/** Those that the elements are translated into. */
export const LANGUAGES = ['ar', 'de', 'es', 'fr', 'ja', 'pt'];

/** Those that have only a table of words, for the engine. */
export const UNTRANSLATED = ['it', 'nl', 'pl', 'ru', 'tr'];

/** An add-on that has not come by then counts as missing. It goes on loading, so the next try may find it. */
const PATIENCE_MS = 10_000;

export function inTime<Value>(name: string, loading: Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void =>
      reject(new FuzzyError('addon-failed', `The "${name}" add-on did not load. Check its host.`));
    const timer = setTimeout(giveUp, PATIENCE_MS);
    loading.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Fetches an add-on, once. A failure is a `FuzzyError`, and the next call tries again. */
export const loadAddon = <Name extends keyof Addons>(name: Name): Promise<Addons[Name]> =>
  inTime(name, importAddon(name) as Promise<Addons[Name]>);

const languages: Record<string, Promise<unknown>> = {};

/** A language's file, if it has one and that can be fetched. English is built in. */
export function loadLanguage(code: string): Promise<Language | undefined> | undefined {
  if ([...LANGUAGES, ...UNTRANSLATED].includes(code))
    languages[code] ??= inTime(code, importAddon(code)).catch(() => {});
  return languages[code] as Promise<Language | undefined>;
}
