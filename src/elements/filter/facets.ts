import { requireField } from '../../engine/fields.js';
import type { ValueCount } from '../../engine/types.js';
import type { Search } from '../../hub/search.js';
import { kindOf } from '../../tuning/look/field-kinds.js';
import { proposeFilters, surveyFields } from '../../tuning/look/survey.js';
import type { Facet } from './group.js';
import { askAside, filterOn, sampleOf, without } from './refinement.js';

type Counts = Map<string, ValueCount[]>;

/** Our server counts no more in one request. */
const MAX_COUNTED_FIELDS = 10;

/**
 * Reads the named fields. `undefined` stands for those worth filtering by. A field that cannot be read is reported,
 * and costs only its own group.
 */
export async function readFacets(search: Search, names: (string | undefined)[], signal: AbortSignal): Promise<Facet[]> {
  const { roles, allFields, count } = search.summary!;
  if (!count) return [];
  const proposed = names.includes(undefined) ? proposeFilters(surveyFields(await sampleOf(search, signal)), roles) : [];
  const fields = new Set(names.flatMap((name) => name ?? proposed));
  const facets = [...fields].map(async (name): Promise<Facet[]> => {
    try {
      const field = proposed.includes(name) ? name : requireField(name, allFields);
      const values = (await askAside(search, '', {}, { counts: [field] }, signal)).counts?.[field] ?? [];
      return [{ field, values, kind: kindOf(field, values) }];
    } catch (error) {
      signal.throwIfAborted();
      search.warn(error);
      return [];
    }
  });
  return (await Promise.all(facets)).flat();
}

/**
 * How many of the current matches hold each value. A group with ticks is counted without them, so that its other
 * values say what ticking them would add. That takes a query of its own, which every backend can answer.
 */
export async function countFacets(search: Search, facets: Facet[], signal: AbortSignal): Promise<Counts> {
  const { query, filters = {} } = search.request;
  const fields = facets.filter(({ kind }) => kind === 'values' || kind === 'flag').map(({ field }) => field);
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
