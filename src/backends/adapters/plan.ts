import { following, FuzzyError } from '../../engine/errors.js';
import { findField, requireField } from '../../engine/fields.js';
import { boundOf } from '../../engine/columns/bounds.js';
import { judge } from '../../engine/columns/judge.js';
import { plainly } from '../../engine/columns/locale.js';
import { fieldWords } from '../../engine/columns/names.js';
import { rareReader } from '../../engine/columns/rare/reader.js';
import type { Reader } from '../../engine/columns/reader.js';
import { keysFor } from '../../engine/refine/filters.js';
import { makeRequest, weightsOf } from '../../engine/request.js';
import type { ResolvedSettings } from '../../engine/settings.js';
import type { Filter, Settings } from '../../engine/types.js';
import type { Condition, Order, Plan } from './adapter.js';
import { columnOf, filterToken, type FieldShape, type Manifest } from './layout.js';
import { plainWords, typoLengths } from './words.js';

/** Meilisearch reads no more, and the others slow down. */
const MAX_WORDS = 10;
/** Each is a search of its own on Typesense, which takes 50 in one request. */
const MAX_NEAR_WORDS = 32;
const INPUT_ORDER: Order = { column: 'position', direction: 'asc' };
const NOTHING: Condition = { tokens: ['nothing'] };

interface WeightedField {
  field: string;
  weight: number;
  exact: boolean;
}

/** The fields that `settings` search, out of those that were pushed. */
export function weighFields(pushed: string[], settings: Settings): WeightedField[] {
  const weights = weightsOf(pushed, settings);
  const exact = (settings.exactFields ?? []).map((name) => findField(name, pushed));
  return pushed
    .map((field, place) => ({ field, weight: weights[place], exact: exact.includes(field) }))
    .filter(({ weight }) => weight >= 0);
}

function shapeOf(name: string, { shapes }: Manifest): FieldShape {
  const names = shapes.map((shape) => shape.name);
  const field = requireField(name, names);
  return shapes[names.indexOf(field)] ?? { name: field, short: false };
}

function checkIsSearched(name: string, manifest: Manifest): void {
  if (findField(name, manifest.fields) !== undefined) return;
  const { name: field } = shapeOf(name, manifest);
  throw new FuzzyError('unknown-field', `The index does not search "${field}". Push again, with it in --fields.`);
}

function shortField(name: string, manifest: Manifest): string {
  const shape = shapeOf(name, manifest);
  if (shape.short) return shape.name;
  throw new FuzzyError('bad-setting', `The values of "${name}" are too long for a hosted engine to count or sort by.`);
}

export function countedColumn(name: string, manifest: Manifest): string {
  return columnOf('value', shortField(name, manifest));
}

function orderOf(setting: Settings['sort'], manifest: Manifest): Order | undefined {
  if (typeof setting !== 'string' || !setting) return undefined;
  const column = columnOf('order', shortField(setting.replace(/^-/, ''), manifest));
  return { column, direction: setting.startsWith('-') ? 'desc' : 'asc' };
}

/** Reads a bound as the push read the cells, so far as the column's extremes and its unit show how that was. */
function readerOf(name: string, { columns, settings }: Manifest): Reader | undefined {
  const { kind, min, max, unit } = columns?.find((column) => column.name === name) ?? {};
  if (!min || !max || kind === 'amount') return undefined;
  const texts = kind === 'quantity' ? [`1 ${unit}`] : [min, max].map(plainly);
  return judge(texts, { words: fieldWords(name), language: settings.language, choice: kind, rareReader });
}

function boundsCondition(
  { name, numbers }: FieldShape,
  bounds: { min?: unknown; max?: unknown },
  reader?: Reader,
  today?: string,
): Condition[] {
  const read = (end: 'min' | 'max', round: (value: number) => number): number | undefined => {
    const value = boundOf(bounds, end, name, reader, today);
    if (value === undefined) return undefined;
    const limited = Math.max(Number.MIN_SAFE_INTEGER, Math.min(value, Number.MAX_SAFE_INTEGER));
    return numbers === 'integer' ? round(limited) : limited;
  };
  const min = read('min', Math.ceil);
  const max = read('max', Math.floor);
  if (min === undefined && max === undefined) return [];
  return [!numbers || min! > max! ? NOTHING : { column: columnOf('number', name), min, max }];
}

function conditionsOf(shape: FieldShape, filter: Filter, manifest: Manifest, today?: string): Condition[] {
  if (typeof filter === 'object' && filter && !Array.isArray(filter))
    return boundsCondition(shape, filter, readerOf(shape.name, manifest), today);
  const values = [filter ?? []].flat().filter((value) => value !== '');
  // A number also equals a cell that spells it otherwise, such as "$5.00".
  const keys = values.flatMap((value) => [...keysFor(value), ...(typeof value === 'number' ? [value] : [])]);
  const tokens = keys.map((key) => filterToken(shape.name, key));
  return tokens.length ? [{ tokens }] : [];
}

/** The plan for the first page of one hit. */
export function planSearch(typed: string, settings: ResolvedSettings, manifest: Manifest): Plan {
  following('fields', () => settings.fields?.forEach((name) => checkIsSearched(name, manifest)));
  const { query } = makeRequest(typed, settings, manifest.fields);
  const sort = following('sort', () => orderOf(settings.sort, manifest));
  const words = plainWords(query, settings.stopwords);
  // Of a pasted paragraph the longest words are kept, being likely the rarest.
  const distinct = [...new Set(words.map((word) => word.toLowerCase()))];
  const longest = [...distinct].sort((a, b) => b.length - a.length).slice(0, MAX_NEAR_WORDS);
  return {
    words: words.slice(0, MAX_WORDS),
    nearWords: distinct.filter((word) => longest.includes(word)),
    records: manifest.count,
    columns: weighFields(manifest.fields, settings).map(({ field, ...rest }) => ({
      column: columnOf('text', field),
      ...rest,
    })),
    typos: typoLengths(settings.fuzziness),
    conditions: (['within', 'filters'] as const).flatMap((key) =>
      following(key, () =>
        Object.entries(settings[key] ?? {}).flatMap(([name, filter]) =>
          conditionsOf(shapeOf(name, manifest), filter, manifest, settings.today),
        ),
      ),
    ),
    counts: following('counts', () => (settings.counts ?? []).map((name) => countedColumn(name, manifest))),
    sort: [...(sort ? [sort] : []), ...(settings.keepOrder ? [INPUT_ORDER] : [])],
    tieBreak: following(settings.tieBreak ? 'tieBreak' : 'boost', () =>
      orderOf(settings.tieBreak || (settings.boost && `-${settings.boost}`), manifest),
    ),
    page: 1,
    pageSize: 1,
  };
}
