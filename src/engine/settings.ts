import type { Settings } from './types.js';
import {
  checkWith,
  FLAG,
  FRACTION,
  isFunction,
  isObject,
  isText,
  LIST,
  listOf,
  mapOf,
  NAME,
  oneOf,
  readWith,
  resolveWith,
  WORD_CHECKS,
  type Check,
  type ResolvedSettings,
  type Test,
} from './word-settings.js';

export type { ResolvedSettings };

const isScalar: Test = (value) => isText(value) || Number.isFinite(value) || value === !!value;
const isLike = (pattern: RegExp) => (value: unknown) => isText(value) && pattern.test(value as string);
const isWithin = (value: unknown, most: number): boolean => typeof value === 'number' && Math.abs(value) <= most;
const isFilter: Test = (filter) =>
  isObject(filter)
    ? Object.keys(filter).every((key) => key === 'min' || key === 'max')
    : listOf(isScalar)([filter ?? ''].flat());

const FILTERS: Check = [mapOf(isFilter), 'like {"price": {"min": 5}}'];
const IDS: Check = [listOf(isScalar), ''];
const RULE: Record<string, Check> = { when: NAME, pin: IDS, hide: IDS, goTo: NAME, label: NAME, filters: FILTERS };
const ORDER: Check = [(value) => isText(value) || isFunction(value), 'a field name'];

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
  rules: [listOf((rule) => !readWith(RULE, rule).faults[0]), 'like [{"when": "sale", "pin": [12], "hide": [7]}]'],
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

/** A copy of the settings without those that are unset or wrong, and what is wrong with each of the latter. */
export const readSettings = (value: unknown): ReturnType<typeof readWith> => readWith(CHECKS, value);

/** As `readSettings`, but a wrong setting is an error. */
export const checkSettings = (value: unknown): Settings => checkWith(CHECKS, value);

export const resolveSettings = (settings?: unknown, base?: ResolvedSettings): ResolvedSettings =>
  resolveWith(CHECKS, settings, base);
