import { placeFinder } from '../columns/rare/nearness.js';
import type { Table } from '../columns/table.js';
import { fieldTexts, findField } from '../fields.js';
import type { Request } from '../matcher.js';
import type { Searchable } from '../searchable.js';
import { singular } from './names.js';
import { squashed } from './tokens.js';
import type { ValueFinder } from './understand.js';
import type { ValueFor } from './wishes.js';

/** Up to so many labels, looking for each in a query is quicker than taking the query apart. */
const MOST_SCANNED = 300;

/** By what a visitor would type: the labels that are meant. Of a path, the last step will do. */
const labelsOf = (table: Table, field: string): Map<string, string[]> =>
  table.fact(`labels ${field}`, () => {
    const labels = new Map<string, string[]>();
    for (const value of new Set(table.column(field).cells.flatMap((cell) => cell.values))) {
      const key = singular(squashed(value.replace(/.*>/, '')));
      if (key[1]) labels.set(key, [...(labels.get(key) ?? []), value]);
    }
    return labels;
  });

/** Most fields that are left out hold ids, prices or dates. To learn their kind would hold up the first search. */
const wordyFields = (table: Table): string[] =>
  table.fact('wordy fields', () =>
    table.names
      .map(([field]) => field)
      .filter((field) => table.glance.records.some((record) => /[^\0-@]/.test(fieldTexts(record, field).join()))),
  );

function findsWhole(index: Searchable, request: Request): boolean {
  const { ranked, describe } = index.find({ ...request, limit: 1 });
  return !!ranked[0] && !describe(ranked[0]).partial;
}

/** The labels of fields that are not searched. Those of searched ones are found as any word is. */
function labelFinder(request: Request, index: Searchable, table: Table): ValueFor | undefined {
  const { settings, weights } = request;
  // Detection searches every column of labels, so unless the fields were named there is none to look for.
  if (!settings.fields?.length) return undefined;
  const { labels = [], counts = [] } = settings;
  const isOffered = labels.length + counts.length > 0;
  const unsearched = (isOffered ? table.names.map(([field]) => field) : wordyFields(table)).filter(
    (field) => !(weights[index.store.fields.indexOf(field)] >= 0),
  );
  if (!unsearched.length) return undefined;
  const offered = [...labels, ...counts].flatMap((name) => findField(name, unsearched) ?? []);
  const query = squashed(request.query);
  const fields = unsearched.filter((field) => {
    const kinds = offered.includes(field) ? /label|list|path|size|text/ : /label|list|path/;
    if (!kinds.test(table.glance.column(field).kind)) return false;
    const known = labelsOf(table, field);
    return known.size > MOST_SCANNED || [...known.keys()].some((key) => query.includes(key));
  });
  if (!fields.length) return undefined;
  return (typed) => {
    const key = singular(typed);
    const field = fields.find((name) => labelsOf(table, name).has(key));
    if (!field) return undefined;
    // The maker left the field out of the search, so unless a filter offers it, it only saves a query that would fail.
    const helps = (rest: Request): boolean =>
      (offered.includes(field) || (!!rest.query && !findsWhole(index, { ...request, accepts: undefined }))) &&
      findsWhole(index, rest);
    return { kind: 'label', field, filter: labelsOf(table, field).get(key), helps };
  };
}

export const valueFinder: ValueFinder = (request, index, table) => {
  // A place puts the nearest first, which another order leaves no room for.
  const placeFor = request.settings.sort ? undefined : table.fact('place finder', () => placeFinder(table));
  const labelFor = labelFinder(request, index, table);
  return placeFor && labelFor ? (key) => placeFor(key) ?? labelFor(key) : (placeFor ?? labelFor);
};
