import { following, FuzzyError } from '../engine/errors.js';
import type { Filter, QuerySettings, Settings } from '../engine/types.js';

/** Names are compared as everywhere else: without regard to case or stray spaces. */
const tidy = (name: string): string => name.trim().toLowerCase().normalize();

/** Two spellings of one field are two filters, as in the engine. Pages of 0.3 send such, with a space after one. */
function renameFilters(filters: Record<string, Filter>, rename: (field: string) => string): Record<string, Filter> {
  const renamed = new Map<string, Filter>();
  for (const [field, filter] of Object.entries(filters)) {
    let name = rename(field);
    while (renamed.has(name)) name += ' ';
    renamed.set(name, filter);
  }
  return Object.fromEntries(renamed);
}

/** The settings, with each field name that they hold replaced by `rename`'s answer. */
export function renameFields<S extends QuerySettings>(settings: S, rename: (field: string) => string): S {
  const renamed = { ...settings };
  const renameFor = (setting: string, field: string): string => following(setting, () => rename(field));
  for (const key of ['fields', 'exactFields', 'counts', 'labels'] as const) {
    if (settings[key]) renamed[key] = settings[key].map((field) => renameFor(key, field));
  }
  if (settings.fieldWeights) {
    const weights = Object.entries(settings.fieldWeights);
    renamed.fieldWeights = Object.fromEntries(
      weights.map(([field, weight]) => [renameFor('fieldWeights', field), weight]),
    );
  }
  for (const key of ['filters', 'within'] as const)
    if (settings[key]) renamed[key] = renameFilters(settings[key], (field) => renameFor(key, field));
  renamed.rules &&= renamed.rules.map((rule) =>
    rule.filters ? { ...rule, filters: renameFilters(rule.filters, (field) => renameFor('rules', field)) } : rule,
  );
  if (settings.boost) renamed.boost = renameFor('boost', settings.boost);
  for (const key of ['sort', 'tieBreak'] as const) {
    const order = settings[key];
    if (order && typeof order === 'string')
      renamed[key] = order.startsWith('-') ? `-${renameFor(key, order.slice(1))}` : renameFor(key, order);
  }
  return renamed;
}

/** The fields that visitors may search, filter and see. Allowing a field allows all that is inside it. */
export class AllowList {
  readonly #paths: string[];

  constructor(
    readonly fields: readonly string[],
    readonly childrenField?: string,
  ) {
    this.#paths = fields.map(tidy);
  }

  has(field: string): boolean {
    const name = tidy(field);
    // A column called "No. of returns" is not inside one called "No".
    return this.#paths.some(
      (path) => name === path || (name.startsWith(path) && /^\.\S/.test(name.slice(path.length))),
    );
  }

  /** A copy of the record with only the allowed fields. A record that is plain text has none to hide. */
  trim(record: unknown): unknown {
    if (typeof record !== 'object' || !record) return record;
    return this.#pick(record, this.#paths, this.childrenField);
  }

  /** The owner's settings as visitors may see them. Any that need a hidden field are refused. */
  publicSettings({ idField, ...settings }: Settings): Settings {
    // The engine never sees a hidden column, and visitors are not to learn its name.
    settings.columns &&= Object.fromEntries(Object.entries(settings.columns).filter(([field]) => this.has(field)));
    renameFields(settings, (field) => {
      if (this.has(field) || Object.hasOwn(settings.accessors ?? {}, field)) return field;
      throw new FuzzyError(
        'bad-setting',
        `The settings use the field "${field}", which is hidden. Add it to the "allow" list, or take it out of the settings.`,
      );
    });
    if (!idField) return settings;
    if (this.has(idField)) return { ...settings, idField };
    if (!Object.keys(settings.pins ?? {}).length && !settings.rules?.some(({ pin, hide }) => pin ?? hide))
      return settings;
    throw new FuzzyError(
      'bad-setting',
      `Pins and rules name records by "${idField}", which is hidden. Add it to the "allow" list.`,
    );
  }

  #pick(value: unknown, paths: string[], childrenField?: string): unknown {
    if (typeof value !== 'object' || value === null) return undefined;
    if (Array.isArray(value)) return value.map((element) => this.#pick(element, paths)).filter(Boolean);
    const entries = Object.entries(value).flatMap(([key, inner]): [string, unknown][] => {
      const name = tidy(key);
      if (childrenField && name === tidy(childrenField))
        return Array.isArray(inner) ? [[key, inner.map((child) => this.trim(child))]] : [];
      if (paths.includes(name)) return [[key, inner]];
      const below = paths.filter((path) => path.startsWith(`${name}.`)).map((path) => path.slice(name.length + 1));
      const picked = below.length ? this.#pick(inner, below) : undefined;
      return picked ? [[key, picked]] : [];
    });
    return Object.fromEntries(entries);
  }
}
