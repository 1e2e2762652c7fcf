import { distanceBetween } from '../columns/places.js';
import type { Table } from '../columns/table.js';
import { FuzzyError } from '../errors.js';
import type { Position } from '../types.js';
import type { Test } from './filters.js';
import type { ByPosition } from './order.js';

/** Records further apart than this are in two towns of one name. */
const WIDEST_TOWN = 50_000;

/** By position, in metres; `Infinity` for a record that does not say where it is. */
export function distancesFrom(origin: Position, table: Table): Float64Array {
  const { positions, records } = table;
  if (!positions && records.length) {
    throw new FuzzyError('bad-setting', 'To find the nearest, add columns named Latitude and Longitude to the data.', 'near');
  }
  const last = table.fact('distances', () => ({ key: '', distances: new Float64Array() }));
  const key = `${origin.lat} ${origin.lng}`;
  if (last.key !== key) {
    last.key = key;
    last.distances = Float64Array.from(positions ?? [], (position) => (position ? distanceBetween(origin, position) : Infinity));
  }
  return last.distances;
}

/** The middle of the records that are in a place. Of several so named, it is the one nearest to the visitor, or the first. */
export function middleOf(isInPlace: Test, { positions }: Table, visitor?: Position): Position | undefined {
  const all = positions!.filter((position, at) => position && isInPlace(at)) as Position[];
  if (visitor) all.sort((a, b) => distanceBetween(a, visitor) - distanceBetween(b, visitor));
  const own = all.filter((position) => distanceBetween(position, all[0]) < WIDEST_TOWN);
  const mean = (axis: keyof Position): number => own.reduce((sum, position) => sum + position[axis], 0) / own.length;
  return own[0] && { lat: mean('lat'), lng: mean('lng') };
}

/** The nearest first, after the records that are in the place itself. */
export const byDistance =
  (distances: Float64Array | undefined, isInPlace?: Test): ByPosition =>
  (a, b) =>
    (isInPlace ? +isInPlace(b) - +isInPlace(a) : 0) || (distances && distances[a] - distances[b]) || 0;
