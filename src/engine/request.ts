import { mapped } from './lists.js';
import { following, FuzzyError } from './errors.js';
import { findField, listFields, requireField, resolveField } from './fields.js';
import { MAX_QUERY_LENGTH } from './limits.js';
import type { Request } from './matcher.js';
import type { ResolvedSettings } from './settings.js';
import type { QuerySettings } from './types.js';

const FIRST_FIELD_WEIGHT = 2;
/** A page's heading names its section as the title names the page, so it counts all but as much. */
const HEADING_WEIGHT = 1.99;

/** Picks the fields worth searching, the title first. */
export type DetectFields = (records: readonly unknown[], settings: ResolvedSettings) => string[];

/** The fields to index. Every field that the settings name must exist, in the records or among `computed`. */
export function chooseFields(
  records: readonly unknown[],
  settings: ResolvedSettings,
  computed: string[] = [],
  detect: DetectFields = listFields,
): string[] {
  const resolve = (name: string): string => (computed.includes(name) ? name : resolveField(name, records));
  following('fieldWeights', () => Object.keys(settings.fieldWeights ?? {}).map(resolve));
  following('exactFields', () => settings.exactFields?.map(resolve));
  const named = following('fields', () => settings.fields?.map(resolve));
  return [...new Set(named?.length ? named : detect(records, settings).concat(computed))];
}

/** The weight of each of `fields` as a maker gives it, or -1 for one that the settings leave out. */
export function weightsOf(fields: string[], settings: QuerySettings): number[] {
  const named = fields.length
    ? following('fields', () => settings.fields?.map((name) => requireField(name, fields)))
    : [];
  const searched = named?.length ? named : fields;
  const weights = mapped(fields, (field): number =>
    field === searched[0]
      ? FIRST_FIELD_WEIGHT
      : searched === named && !named.includes(field)
        ? -1
        : field === 'heading' && fields.includes('text')
          ? HEADING_WEIGHT
          : 1,
  );
  for (const [name, weight] of Object.entries(settings.fieldWeights ?? {})) {
    const field = fields.indexOf(findField(name, fields)!);
    if (weights[field] > 0) weights[field] = weight;
  }
  return weights;
}

export function makeRequest(typed: unknown, settings: ResolvedSettings, fields: string[]): Request {
  const query = String(typed ?? '');
  if (query.length > MAX_QUERY_LENGTH) {
    throw new FuzzyError('query-too-long', 'A search can be at most 1,024 characters long. Shorten it.');
  }
  const weights = weightsOf(fields, settings);
  const heaviest = Math.max(...weights) || 1;
  return {
    query,
    settings,
    weights: mapped(weights, (weight) => (weight < 0 ? weight : weight / heaviest)),
    limit: settings.offset + settings.maxResults,
  };
}
