import { findField } from '../engine/fields.js';
import type { SearchRule, Settings } from '../engine/types.js';
import type { Look } from './look/look.js';
import { tidyRule } from './rules.js';
import type { Step } from './tuning.js';

/** What a setting or a look does with a column. */
export type Use =
  'search' | 'boost' | 'id' | 'kind' | 'distance' | 'filter' | 'sort' | 'details' | (typeof ROLES)[number];

/** Gives a column's new name, or nothing if what names it should go. */
export type Rename = (column: string, use: Use) => string | undefined;

const ROLES = ['title', 'description', 'image', 'link'] as const;
const PLACEHOLDER = /\{\{\s*(.+?)\s*\}\}/g;

/** Each setting that names columns: as its value, in a list, or as keys. */
const SETTING_USES: Record<string, Use> = {
  fields: 'search',
  fieldWeights: 'search',
  exactFields: 'search',
  boost: 'boost',
  idField: 'id',
  childrenField: 'id',
  columns: 'kind',
  filters: 'filter',
  counts: 'filter',
  sort: 'sort',
  tieBreak: 'sort',
};

/** Besides a plain name, this may be a pattern, a descending order, or empty for "none" or "detected". */
function renameText(text: string, use: Use, rename: Rename): string | undefined {
  if (text.includes('{{')) {
    const renamed = [...text.matchAll(PLACEHOLDER)].map(([, column]) => rename(column, use));
    if (renamed.includes(undefined)) return undefined;
    return text.replace(PLACEHOLDER, (whole, column: string) => whole.replace(column, () => renamed.shift()!));
  }
  const sign = use === 'sort' && text.startsWith('-') ? '-' : '';
  const column = text && rename(text.slice(sign.length), use);
  return column === undefined ? undefined : sign + column;
}

function renameIn<T>(value: T, use: Use, rename: Rename): T | undefined {
  if (typeof value === 'string') return renameText(value, use, rename) as T;
  if (Array.isArray(value)) return [...new Set(value.flatMap((text) => renameText(text, use, rename) ?? []))] as T;
  if (typeof value !== 'object' || !value) return value;
  const entries = Object.entries(value).map(([column, part]) => [renameText(column, use, rename), part]);
  return Object.fromEntries(entries.filter(([column]) => column !== undefined));
}

const renameInRule = (rule: SearchRule, rename: Rename): SearchRule =>
  rule.filters ? tidyRule({ ...rule, filters: renameIn(rule.filters, 'filter', rename) }) : rule;

export function renameInSettings(settings: Settings, rename: Rename): Settings {
  const entries = Object.entries(settings).map(([key, value]) => {
    if (key === 'rules') return [key, settings.rules?.map((rule) => renameInRule(rule, rename))];
    const renamed = key in SETTING_USES ? renameIn(value, SETTING_USES[key], rename) : value;
    return [key, key === 'fields' && !renamed?.length ? undefined : renamed];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function renameInLook(look: Look, rename: Rename): Look {
  return {
    ...look,
    ...Object.fromEntries(ROLES.map((role) => [role, renameIn(look[role], role, rename)])),
    details: renameIn(look.details, 'details', rename),
    filters: renameIn(look.filters, 'filter', rename)!,
    labels: renameIn(look.labels, 'filter', rename),
    sorts: renameIn(look.sorts, 'sort', rename)!,
  };
}

export const renameInStep = ({ draft, look }: Step, rename: Rename): Step => ({
  draft: renameInSettings(draft, rename),
  look: look && renameInLook(look, rename),
});

/** Keeps what names one of these columns, and drops the rest. */
export const keeping =
  (columns: string[]): Rename =>
  (column) =>
    findField(column, columns) === undefined ? undefined : column;

/** Each column that a draft or its look names, and what for. */
export function namedColumns(step: Step): Map<string, Set<Use>> {
  const named = new Map<string, Set<Use>>();
  renameInStep(step, (column, use) => {
    named.set(column, (named.get(column) ?? new Set<Use>()).add(use));
    return column;
  });
  return named;
}

/** Those of them that are not among these columns. */
export const missingColumns = (step: Step, columns: string[]): [string, Set<Use>][] =>
  [...namedColumns(step)].filter(([column]) => findField(column, columns) === undefined);
