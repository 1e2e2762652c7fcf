import { FuzzyError, nearestName } from './errors.js';
import type { Settings } from './types.js';

export type Test = (value: unknown) => boolean;
/** A test of a value, and what the value must be, in words. */
export type Check = [Test, string];

/** By name, the settings that a bundle knows. */
export type Checks = Partial<Record<keyof Settings, Check>>;

export const isText: Test = (value) => typeof value === 'string';
export const isFunction: Test = (value) => typeof value === 'function';
const isAmount: Test = (value) => typeof value === 'number' && value >= 0;
export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
export const listOf = (test: Test) => (value: unknown) => Array.isArray(value) && value.every(test);
export const mapOf = (test: Test) => (value: unknown) => isObject(value) && Object.values(value).every(test);
const isTexts = listOf(isText);
const isTextOrTexts: Test = (value) => isText(value) || isTexts(value);
const isSynonymRule: Test = (rule) =>
  isObject(rule) ? isTextOrTexts(rule.from) && isTextOrTexts(rule.to) : isTexts(rule);

export const oneOf = (...options: unknown[]): Check => [(value) => options.includes(value), options.join(' or ')];
export const FLAG = oneOf(true, false);
export const FRACTION: Check = [(value) => isAmount(value) && (value as number) <= 1, 'a number from 0 to 1'];
const COUNT: Check = [(value) => isAmount(value) && !((value as number) % 1), 'a whole number, 0 or more'];
export const NAME: Check = [isText, 'a field name'];
export const LIST: Check = [isTexts, 'a list like ["a", "b"]'];

/** The settings that an index follows with no abilities. */
export const WORD_CHECKS = {
  version: oneOf(1),
  fields: LIST,
  fieldWeights: [mapOf((value) => isAmount(value) && Number.isFinite(value)), 'like {"title": 2}'],
  fuzziness: FRACTION,
  prefixBoost: FLAG,
  substring: FLAG,
  matching: oneOf('words', 'letters'),
  showAll: FLAG,
  maxResults: COUNT,
  offset: COUNT,
  maxIndexRecords: COUNT,
  exactFields: LIST,
  synonyms: [listOf(isSynonymRule), 'like [["sofa", "couch"]]'],
  synonymMap: [isTextOrTexts, 'like "sofa, couch"'],
  stopwords: LIST,
  language: [isText, 'like "de"'],
  letterSpread: oneOf('strict', 'lenient'),
  preferEnd: FLAG,
  requiredWords: oneOf('auto', 'all', 'any'),
  splitWords: [isFunction, 'a function'],
  idField: NAME,
} satisfies Record<string, Check>;

const DEFAULTS = {
  fuzziness: 0.65,
  prefixBoost: true,
  substring: true,
  maxResults: 10,
  offset: 0,
} as const satisfies Settings;

/** Settings with their defaults filled in. */
export type ResolvedSettings = Settings &
  Required<Pick<Settings, 'fuzziness' | 'prefixBoost' | 'substring' | 'maxResults' | 'offset'>>;

/** A copy of the settings without those that are unset or wrong, and what is wrong with each of the latter. */
export function readWith(checks: Checks, value: unknown): { settings: Settings; faults: string[] } {
  const settings: Record<string, unknown> = {};
  const faults: string[] = [];
  if (!isObject(value)) return { settings, faults: ['Settings must be like {"fuzziness": 0.5}.'] };
  for (const [key, given] of Object.entries(value)) {
    // As in other JSON files, a key that starts with $ is someone else's note.
    if (given == null || key[0] === '$') continue;
    const [test, wanted] = Object.hasOwn(checks, key) ? checks[key as keyof Settings]! : [];
    if (!test) faults.push(`There is no setting "${key}". Did you mean "${nearestName(key, Object.keys(checks))}"?`);
    else if (test(given)) settings[key] = given;
    else faults.push(`The setting "${key}" must be ${wanted}, not ${JSON.stringify(given)?.slice(0, 80)}.`);
  }
  return { settings, faults };
}

/** As `readWith`, but a wrong setting is an error. */
export function checkWith(checks: Checks, value: unknown): Settings {
  const { settings, faults } = readWith(checks, value);
  if (!faults.length) return settings;
  const wrong = Object.entries(isObject(value) ? value : {}).find(
    ([key, given]) => given != null && key[0] !== '$' && !Object.hasOwn(settings, key),
  );
  throw new FuzzyError('bad-setting', faults[0], wrong?.[0]);
}

export const resolveWith = (
  checks: Checks,
  settings: unknown = {},
  base: ResolvedSettings = DEFAULTS,
): ResolvedSettings => Object.assign({}, base, checkWith(checks, settings));
