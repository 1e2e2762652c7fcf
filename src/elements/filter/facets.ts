import { proposeFilters } from '../../engine/columns/offers.js';
import { requireField } from '../../engine/fields.js';
import type { ColumnSummary, ValueCount } from '../../engine/types.js';
import type { Search } from '../../hub/search.js';
import { columnsOf, controlFor } from './columns.js';
import type { Facet } from './group.js';
import { askAside, filterOn, UPCOMING, without } from './refinement.js';

type Counts = Map<string, ValueCount[]>;

/** Our server counts no more in one request. */
const MAX_COUNTED_FIELDS = 10;

/**
 * Reads the named fields. `undefined` stands for those worth filtering by. A field that cannot be read is reported,
 * and costs only its own group.
 */
export async function readFacets(search: Search, names: (string | undefined)[], signal: AbortSignal): Promise<Facet[]> {
  const { allFields, count } = search.summary!;
  if (!count || !names.length) return [];
  const columns = await columnsOf(search, signal);
  const proposed = names.includes(undefined) ? proposeFilters(columns) : [];
  const fields = new Set(names.flatMap((name) => name ?? proposed));
  const facets = [...fields].map(async (name): Promise<Facet[]> => {
    try {
      const field = requireField(name, allFields);
      const column = columns.find((each) => each.name === field) ?? {
        name: field,
        kind: 'label',
        filled: 1,
        distinct: 0,
      };
      return [await readFacet(search, column, signal)];
    } catch (error) {
      signal.throwIfAborted();
      search.warn(error);
      return [];
    }
  });
  return (await Promise.all(facets)).flat();
}

export const isCounted = ({ kind }: Pick<Facet, 'kind'>): boolean => /values|tree|flag/.test(kind);

async function readFacet(search: Search, column: ColumnSummary, signal: AbortSignal): Promise<Facet> {
  const facet: Facet = { field: column.name, kind: controlFor(column), column, values: [] };
  const { field } = facet;
  if (isCounted(facet))
    facet.values = (await askAside(search, '', {}, { counts: [field] }, signal)).counts?.[field] ?? [];
  if (facet.kind === 'date')
    facet.hasUpcoming = (await askAside(search, '', { [field]: UPCOMING }, {}, signal)).total > 0;
  return facet;
}

/**
 * How many of the current matches hold each value. A group with ticks is counted without them, so that its other
 * values say what ticking them would add. That takes a query of its own, which every backend can answer.
 */
export async function countFacets(search: Search, facets: Facet[], signal: AbortSignal): Promise<Counts> {
  const { query, filters = {} } = search.request;
  const fields = facets.filter(isCounted).map(({ field }) => field);
  const batches = fields.filter((field) => filterOn(search, field)).map((field) => [field]);
  const unticked = fields.filter((field) => !filterOn(search, field));
  while (unticked.length) batches.push(unticked.splice(0, MAX_COUNTED_FIELDS));

  const answers = batches.map(async (counts) => {
    const others = without(filters, counts[0]);
    if (!query.trim() && !Object.keys(others).length) return [];
    return Object.entries((await askAside(search, query, others, { counts }, signal)).counts ?? {});
  });
  return new Map((await Promise.all(answers)).flat());
}
