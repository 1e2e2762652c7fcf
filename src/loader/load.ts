import type { Language } from '../languages/en.js';
import { importAddon } from './import-addon.js';

/** The exports of each add-on, by name. Each file in addons/ declares its own entry. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Addons {}

export const LANGUAGES = ['ar', 'de', 'es', 'fr', 'ja', 'pt'];

/** Fetches an add-on, once. A failure is a `FuzzyError`, and the next call tries again. */
export const loadAddon = importAddon as <Name extends keyof Addons>(name: Name) => Promise<Addons[Name]>;

const languages: Record<string, Promise<unknown>> = {};

/** A language's file, if it has one and that can be fetched. English is built in. */
export function loadLanguage(code: string): Promise<Language | undefined> | undefined {
  if (LANGUAGES.includes(code)) languages[code] ??= importAddon(code).catch(() => {});
  return languages[code] as Promise<Language | undefined>;
}
