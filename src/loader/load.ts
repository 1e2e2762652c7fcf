import type { Language } from '../languages/en.js';
import { importAddon } from './import-addon.js';

/** The exports of each add-on, by name. Each file in addons/ declares its own entry. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Addons extends Record<'ar' | 'de' | 'es' | 'fr' | 'ja' | 'pt', Language> {}

/** Fetches an add-on, once. A failure is a `FuzzyError`, and the next call tries again. */
export const loadAddon = importAddon as <Name extends keyof Addons>(name: Name) => Promise<Addons[Name]>;
