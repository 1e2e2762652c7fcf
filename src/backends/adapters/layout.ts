import type { ColumnSummary, Settings } from '../../engine/types.js';
import type { Roles } from '../backend.js';

/**
 * How a hosted index holds records. Each is one document: the record itself as JSON text, which comes back
 * unchanged, and typed columns made from its fields. One further document holds the manifest.
 */
export interface Document {
  id: string;
  /** The record's place in the input, or `MANIFEST_POSITION`. */
  position: number;
  record: string;
  /** Up to `MAX_BREVITY`, for a short first field. Of equally good matches, the briefest comes first. */
  brevity: number;
  /** A `filterToken` for each value of each field. */
  filters: string[];
  [column: string]: string | number | string[] | number[];
}

/** `text` is searched, `value` counted, `number` compared with bounds, and `order` is the record's rank when sorted. */
type ColumnKind = 'text' | 'value' | 'number' | 'order';

export interface FieldShape {
  name: string;
  /** Its values are short enough to count and sort by. */
  short: boolean;
  /** It holds numbers or dates. */
  numbers?: 'integer' | 'decimal';
}

/** Kept in the index, so that a search-only key can read it and it changes together with the records. */
export interface Manifest {
  version: number;
  /** The index that a push built, which tells one push from another. */
  builtAs?: string;
  count: number;
  /** The searched fields. */
  fields: string[];
  shapes: FieldShape[];
  roles: Roles;
  /** An index that 0.3 pushed has none. */
  columns?: ColumnSummary[];
  settings: Settings;
}

export const LAYOUT_VERSION = 1;
export const MANIFEST_POSITION = -1;
export const MAX_BREVITY = 15;

/** Field names may hold anything, while the engines give meaning to dots, commas, stars and spaces. */
export function columnOf(kind: ColumnKind, field: string): string {
  return `${kind}_${field.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0).toString(16)}_`)}`;
}

/**
 * A 64-bit FNV-1a hash of a field and a value. Filters are written with these, so nobody's text enters a filter
 * expression, and `C++` stays apart from `C` in an engine that drops punctuation.
 */
export function filterToken(field: string, key: string | number): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(JSON.stringify([field, key]))) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  }
  return `f${hash.toString(36)}`;
}
