import { FuzzyError, nearestName } from './errors.js';
import type { Settings } from './types.js';

type Test = (value: unknown) => boolean;
/** A test of a value, and what the value must be, in words. */
type Check = [Test, string];

const isText: Test = (value) => typeof value === 'string';
const isFunction: Test = (value) => typeof value === 'function';
const isAmount: Test = (value) => typeof value === 'number' && value >= 0;
const isScalar: Test = (value) => isText(value) || Number.isFinite(value) || value === !!value;
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const listOf = (test: Test) => (value: unknown) => Array.isArray(value) && value.every(test);
const mapOf = (test: Test) => (value: unknown) => isObject(value) && Object.values(value).every(test);
const isLike = (pattern: RegExp) => (value: unknown) => isText(value) && pattern.test(value as string);
const isWithin = (value: unknown, most: number): boolean => typeof value === 'number' && Math.abs(value) <= most;
const isTexts = listOf(isText);
const isTextOrTexts: Test = (value) => isText(value) || isTexts(value);
const isSynonymRule: Test = (rule) =>
  isObject(rule) ? isTextOrTexts(rule.from) && isTextOrTexts(rule.to) : isTexts(rule);
const isFilter: Test = (filter) =>
  isObject(filter)
    ? Object.keys(filter).every((key) => key === 'min' || key === 'max')
    : listOf(isScalar)([filter ?? ''].flat());

const oneOf = (...options: unknown[]): Check => [(value) => options.includes(value), options.join(' or ')];
const FLAG = oneOf(true, false);
const FRACTION: Check = [(value) => isAmount(value) && (value as number) <= 1, 'a number from 0 to 1'];
const COUNT: Check = [(value) => isAmount(value) && !((value as number) % 1), 'a whole number, 0 or more'];
const NAME: Check = [isText, 'a field name'];
const LIST: Check = [isTexts, 'a list like ["a", "b"]'];
const FILTERS: Check = [mapOf(isFilter), 'like {"price": {"min": 5}}'];
const ORDER: Check = [(value) => isText(value) || isFunction(value), 'a field name'];

/** The settings that an index follows with no abilities. */
const WORD_CHECKS = {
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

export const CHECKS: Record<keyof Settings, Check> = {
  ...WORD_CHECKS,
  letterCase: oneOf('insensitive', 'smart', 'sensitive'),
  operators: FLAG,
  minScore: FRACTION,
  filters: FILTERS,
  within: FILTERS,
  describe: FLAG,
  counts: LIST,
  labels: LIST,
  sort: ORDER,
  tieBreak: ORDER,
  boost: NAME,
  keepOrder: FLAG,
  pins: [mapOf(listOf(isScalar)), 'like {"query": ["id"]}'],
  understand: FLAG,
  near: [
    (value) => isObject(value) && isWithin(value.lat, 90) && isWithin(value.lng, 180),
    'like {"lat": 51.5, "lng": -0.1}',
  ],
  today: [isLike(/^\d{4}-(0[1-9]|1[0-2])-[0-3]\d([+-][01]\d:[0-5]\d)?$/), 'like "2026-01-31"'],
  currency: [isLike(/^[a-z]{3}$/i), 'like "USD"'],
  columns: [mapOf(isText), 'like {"Ref": "code"}'],
  childrenField: NAME,
  accessors: [mapOf(isFunction), 'like {"title": a function}'],
};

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
export function readSettings(value: unknown): { settings: Settings; faults: string[] } {
  const settings: Record<string, unknown> = {};
  const faults: string[] = [];
  if (!isObject(value)) return { settings, faults: ['Settings must be like {"fuzziness": 0.5}.'] };
  for (const [key, given] of Object.entries(value)) {
    // As in other JSON files, a key that starts with $ is someone else's note.
    if (given == null || key[0] === '$') continue;
    const [test, wanted] = Object.hasOwn(CHECKS, key) ? CHECKS[key as keyof Settings] : [];
    if (!test) faults.push(`There is no setting "${key}". Did you mean "${nearestName(key, Object.keys(CHECKS))}"?`);
    else if (test(given)) settings[key] = given;
    else faults.push(`The setting "${key}" must be ${wanted}, not ${JSON.stringify(given)?.slice(0, 80)}.`);
  }
  return { settings, faults };
}

/** As `readSettings`, but a wrong setting is an error. */
export function checkSettings(value: unknown): Settings {
  const { settings, faults } = readSettings(value);
  if (!faults.length) return settings;
  const wrong = Object.entries(isObject(value) ? value : {}).find(
    ([key, given]) => given != null && key[0] !== '$' && !Object.hasOwn(settings, key),
  );
  throw new FuzzyError('bad-setting', faults[0], wrong?.[0]);
}

export const resolveSettings = (settings: unknown = {}, base: ResolvedSettings = DEFAULTS): ResolvedSettings =>
  Object.assign({}, base, checkSettings(settings));

/** Whether an index would have to ignore one of these checked settings, were it without its abilities. */
export const needsAbilities = (settings: Settings): boolean =>
  settings.matching === 'letters' ||
  Object.entries(settings).some(([key, value]) => value && value !== 'insensitive' && !(key in WORD_CHECKS));
