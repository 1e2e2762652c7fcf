import { FuzzyError } from '../../errors.js';
import type { Test } from '../../refine/filters.js';
import type { Nearness } from '../../refine/refiner.js';
import type { Position } from '../../types.js';
import { squashed } from '../../understand/tokens.js';
import type { ValueFor } from '../../understand/wishes.js';
import type { Table } from '../table.js';
import { degreesOf, distanceBetween, isPosition, LATITUDE, LONGITUDE, positionIn, TOWN_OR_POSTCODE } from './places.js';

/** Records further apart than this, in metres, are in two towns of one name. */
const WIDEST_TOWN = 50_000;
const NEAR = /^(near(est|by)?|around|closeto|nahe|bei|presde|cercade|pertode)/;

/** By position: where each record is. Nothing if the data has no coordinates. */
const positionsIn = (table: Table): (Position | undefined)[] | undefined =>
  table.fact('positions', () => {
    const places = table.names.filter(([field]) => table.glance.column(field).kind === 'place');
    const textsOf = (field: string): string[][] => {
      const { cells, cellAt } = table.column(field);
      return cellAt.map((place) => cells[place].texts);
    };
    const [latitude, longitude] = [LATITUDE, LONGITUDE].map((name) => places.find(([, words]) => name.test(words)));
    // Two columns that the maker called places come in the usual order.
    const [lats, lngs] = (latitude && longitude ? [latitude, longitude] : places).map(([field]) => textsOf(field));
    const pairs = lats?.map((texts) => positionIn(texts, places[0][1]));
    const positions =
      lngs && !pairs.some(isPosition)
        ? lats.map(([lat], at) => ({ lat: degreesOf(lat), lng: degreesOf(lngs[at][0]) }))
        : pairs;
    return positions?.some(isPosition)
      ? positions.map((position) => (isPosition(position) ? position : undefined))
      : undefined;
  });

/** The middle of the records that are in a place. Of several so named, it is the one nearest to the visitor, or the first. */
function middleOf(positions: (Position | undefined)[], isInPlace: Test, visitor?: Position): Position | undefined {
  const all = positions.filter((position, at) => position && isInPlace(at)) as Position[];
  if (visitor) all.sort((a, b) => distanceBetween(a, visitor) - distanceBetween(b, visitor));
  const own = all.filter((position) => distanceBetween(position, all[0]) < WIDEST_TOWN);
  const mean = (axis: keyof Position): number => own.reduce((sum, position) => sum + position[axis], 0) / own.length;
  return own[0] && { lat: mean('lat'), lng: mean('lng') };
}

/** How far each record is from a place that was typed, or else from the visitor. Those in the place come first. */
export function nearness(table: Table, visitor?: Position, isInPlace?: Test): Nearness {
  const positions = positionsIn(table) ?? [];
  if (!positions.length && table.records.length) {
    throw new FuzzyError(
      'bad-setting',
      'To find the nearest, add columns named Latitude and Longitude to the data.',
      'near',
    );
  }
  const origin = isInPlace ? middleOf(positions, isInPlace, visitor) : visitor;
  // A visitor types on from where they stand.
  const last = table.fact('distances', () => ({ key: '', distances: new Float64Array() }));
  const key = `${origin?.lat} ${origin?.lng}`;
  if (last.key !== key) {
    last.key = key;
    last.distances = Float64Array.from(positions, (position) =>
      origin && position ? distanceBetween(origin, position) : Infinity,
    );
  }
  const { distances } = last;
  return {
    order: (a, b) => (isInPlace ? +isInPlace(b) - +isInPlace(a) : 0) || distances[a] - distances[b] || 0,
    distanceOf: (position) => (distances[position] < Infinity ? Math.round(distances[position]) : undefined),
  };
}

/** A sheet drops a postcode's leading zeros. */
const placeKey = (key: string): string => key.replace(/^0+/, '');

/** By what a visitor would type: the column, and its values that are meant. The first part of a postcode will do. */
const placesIn = (table: Table): Map<string, [field: string, values: string[]]> =>
  table.fact('places', () => {
    const places = new Map<string, [string, string[]]>();
    const named = table.names.filter(([, words]) => TOWN_OR_POSTCODE.test(words));
    for (const [field] of named) {
      for (const value of new Set(table.column(field).cells.flatMap((cell) => cell.values))) {
        for (const key of new Set([value, /^\w*\d\w*(?=[ -])/.exec(value)?.[0] ?? value].map(squashed).map(placeKey))) {
          if (!places.has(key) && key[1]) places.set(key, [field, []]);
          if (places.get(key)?.[0] === field) places.get(key)![1].push(value);
        }
      }
    }
    return places;
  });

/** Tells a town or postcode that was typed, if the records have such and say where they are. */
export function placeFinder(table: Table): ValueFor | undefined {
  if (!table.names.some(([, words]) => TOWN_OR_POSTCODE.test(words)) || !positionsIn(table)) return undefined;
  return (key) => {
    const places = placesIn(table);
    const [field, filter] = places.get(placeKey(key)) ?? places.get(key.replace(NEAR, '')) ?? [];
    return field ? { kind: 'place', field, filter, admits: (position) => !!positionsIn(table)![position] } : undefined;
  };
}
