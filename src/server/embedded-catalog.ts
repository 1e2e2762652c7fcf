import type { Summary } from '../backends/backend.js';
import { siteLanguage, withSections } from '../data/site/sections.js';
import { detectRoles } from '../engine/columns/roles.js';
import { listFields, readField, requireField } from '../engine/fields.js';
import { createIndex } from '../engine/index.js';
import { parentsOf } from '../engine/sparse-fields.js';
import type { Explanation, Index, QuerySettings, SearchResult, Settings, ValueCount } from '../engine/types.js';
import { renameFields, type AllowList } from './allow-list.js';
import { MAX_COUNTED_VALUES } from './limits.js';

interface PublicData {
  records: readonly unknown[];
  settings: Settings;
}

/** Hidden fields are cut out before the engine sees a record, so no query, however clever, can reach them. */
export function publicData(records: readonly unknown[], settings: Settings, allowed?: AllowList): PublicData {
  if (!allowed) return { records, settings };
  return { records: records.map((record) => allowed.trim(record)), settings: allowed.publicSettings(settings) };
}

/** `author` can be searched as well as `author.name`. */
function withParents(fields: string[], records: readonly unknown[]): string[] {
  const parents = fields.flatMap(parentsOf);
  const exists = (field: string): boolean => records.some((record) => readField(record, field) !== undefined);
  return [...fields, ...[...new Set(parents)].filter(exists)];
}

/** What a page is told of an index. `sample` may leave out the records that add nothing to any field's first values. */
export function summarize(count: number, fields: string[], sample: readonly unknown[], settings: Settings): Summary {
  const allFields = listFields(sample);
  return {
    count,
    fields,
    allFields,
    roles: detectRoles(sample, fields, allFields, settings),
    warnings: [],
    settings: { ...settings, accessors: undefined, splitWords: undefined },
  };
}

/** Records in this thread, searched by the same engine as in client mode. It stands for them as they are now. */
export class EmbeddedCatalog {
  readonly #index: Index;
  readonly #summary: Summary;
  /** Of every field. It is built when a request first names one that was not detected as worth searching. */
  #wideIndex?: Index;

  constructor(
    private readonly data: PublicData,
    index = createIndex(data.records, data.settings),
    summary = summarize(index.records.length, index.fields, index.records, data.settings),
  ) {
    this.#index = index;
    this.#summary = summary;
  }

  summary(): Summary {
    return this.#summary;
  }

  search(query: string, asked: QuerySettings): SearchResult {
    const settings = this.#respell(asked);
    const { fields, counts } = settings;
    if (counts) settings.counts = [...new Set(counts)];
    const lang = siteLanguage(this.data.records, settings.language ?? this.data.settings.language);
    if (lang) settings.filters = { lang, ...(settings.filters ?? this.data.settings.filters) };
    const result = withSections(this.#indexFor(settings).search(query, settings));
    // Client mode would have indexed the fields in the order asked for, and lists matches in that order.
    for (const { matches } of fields ? result.hits : []) {
      matches.sort((a, b) => fields!.indexOf(a.field) - fields!.indexOf(b.field));
    }
    if (result.counts) {
      const names = asked.counts ?? Object.keys(result.counts);
      const valuesOf = (at: number): ValueCount[] => result.counts![(counts ?? names)[at]].slice(0, MAX_COUNTED_VALUES);
      result.counts = Object.fromEntries(names.map((name, at) => [name, valuesOf(at)]));
    }
    return result;
  }

  explain(query: string, index: number, asked: QuerySettings): Explanation {
    const settings = this.#respell(asked);
    return this.#indexFor(settings).explain(query, index, settings);
  }

  /** The engine reads every record to place a name that is new to it, and a field can be spelled in endless ways. */
  #respell(settings: QuerySettings): QuerySettings {
    const { allFields, count } = this.#summary;
    const known = [...allFields, ...Object.keys(this.data.settings.accessors ?? {})];
    return count ? renameFields(settings, (name) => requireField(name, known)) : { ...settings };
  }

  #indexFor({ fields = [] }: QuerySettings): Index {
    const { records, settings } = this.data;
    const { allFields, fields: indexed } = this.#summary;
    // Where the owner named the fields to search, a request can only choose among them.
    if (settings.fields?.length || fields.every((field) => indexed.includes(field))) return this.#index;
    this.#wideIndex ??= createIndex(records, { ...settings, fields: [...indexed, ...withParents(allFields, records)] });
    return this.#wideIndex;
  }
}
