import { FuzzyError } from '../../engine/errors.js';
import { resolveSettings, type ResolvedSettings } from '../../engine/settings.js';
import type { Hit, QuerySettings, ScorePart, SearchResult, Settings, ValueCount } from '../../engine/types.js';
import type { Backend } from '../backend.js';
import { manifestText, NOTHING_FOUND, type Adapter, type Found, type FoundRecord, type Plan } from './adapter.js';
import { answer, answerFor, type Find } from './answer.js';
import { connect, type HostedOptions } from './connection.js';
import { describeUnsupported } from './differences.js';
import { readHighlights } from './highlights.js';
import { columnOf, LAYOUT_VERSION, type Manifest } from './layout.js';
import { countedColumn, planSearch, weighFields } from './plan.js';

/** A record that is listed without a query scores 1, as in the built-in engine. */
function partsOf({ parts }: FoundRecord): ScorePart[] {
  return parts.length ? parts : [{ name: 'words', value: 1, max: 1 }];
}

function toHit(found: FoundRecord, { fields }: Manifest): Hit {
  const { position, record, partial, marked } = found;
  const item: unknown = JSON.parse(record);
  const score = partsOf(found).reduce((sum, { value }) => sum + value, 0);
  const matches = fields.flatMap((field) => readHighlights(item, field, marked[columnOf('text', field)] ?? []));
  return { item, index: position, score: Math.min(score, 1), matches, ...(partial && { partial }) };
}

function readCounts(names: string[], { counts }: Found, manifest: Manifest): SearchResult['counts'] {
  const commonestFirst = (name: string): [string, ValueCount[]] => [
    name,
    (counts[countedColumn(name, manifest)] ?? [])
      .map(({ value, count }) => ({ value, count }))
      .sort((a, b) => b.count - a.count || (a.value < b.value ? -1 : 1)),
  ];
  return Object.fromEntries(names.map(commonestFirst));
}

function settingsWarnings({ name, fixedSettings }: Adapter, settings: Settings, pushed: Settings): string[] {
  const pushedOrDefault = resolveSettings(pushed);
  const changed = fixedSettings.filter(
    (key) =>
      settings[key] !== undefined && JSON.stringify(settings[key]) !== JSON.stringify(pushedOrDefault[key] ?? []),
  );
  return [
    ...describeUnsupported(name, settings),
    ...changed.map((key) => `${name} keeps the setting "${key}" with the index. Push again to change it.`),
  ];
}

/** Serves an index that `push` or `export` made. */
export function backendFor(adapter: Adapter, options: HostedOptions): Backend {
  const connection = connect(adapter, options);
  let pageSettings: Settings = {};
  let known: Manifest | undefined;

  async function readManifest(): Promise<Manifest> {
    const text = await manifestText(adapter, connection);
    const manifest: Manifest | undefined = text && JSON.parse(text);
    if (manifest?.version === LAYOUT_VERSION) return (known = manifest);
    throw new FuzzyError(
      'not-found',
      `${adapter.name} has no index "${connection.index}" that this version can search. ` +
        'Check the name, or make it with "fuzzy-mini-sdk push".',
    );
  }

  /** A push may have replaced the index since the manifest was read, so a refusal earns one more try. */
  async function withManifest<T>(
    querySettings: QuerySettings | undefined,
    use: (manifest: Manifest, settings: ResolvedSettings) => Promise<T>,
  ): Promise<T> {
    const attempt = (manifest: Manifest): Promise<T> =>
      use(manifest, resolveSettings(querySettings, resolveSettings(pageSettings, resolveSettings(manifest.settings))));
    const manifest = known ?? (await readManifest());
    try {
      return await attempt(manifest);
    } catch (error) {
      if (!['not-found', 'refused'].includes((error as FuzzyError).code)) throw error;
      return attempt(await readManifest());
    }
  }

  const listsNothing = (query: string, plan: Plan, { showAll }: Settings): boolean =>
    !plan.words.length && !(showAll && !String(query ?? '').trim());

  return {
    remote: true,

    async load(_source, settings) {
      const manifest = await readManifest();
      const { count, fields, shapes, roles, settings: pushed } = manifest;
      const searched = weighFields(fields, resolveSettings(settings)).map(({ field }) => field);
      pageSettings = settings;
      const warnings = settingsWarnings(adapter, settings, pushed);
      const allFields = [...new Set([...shapes.map(({ name }) => name), ...fields])];
      return { count, fields: searched, allFields, roles, warnings, settings: pushed };
    },

    search: (query, querySettings, signal) =>
      withManifest(querySettings, async (manifest, settings) => {
        const plan = planSearch(query, settings, manifest);
        const find: Find = (asked) => adapter.find(connection, asked, signal);
        const offset = Math.min(settings.offset, manifest.count);
        const found = listsNothing(query, plan, settings)
          ? { ...NOTHING_FOUND, full: 0 }
          : await answer(find, plan, settings, offset, settings.maxResults);
        const fallsBack = (settings.requiredWords ?? 'auto') === 'auto' && !found.full;
        return {
          hits: found.records.map((record) => toHit(record, manifest)),
          total: found.total,
          ...(fallsBack && found.total > 0 && { partial: true as const }),
          ...(settings.counts && { counts: readCounts(settings.counts, found, manifest) }),
          ...(settings.describe && manifest.columns && { columns: manifest.columns }),
        };
      }),

    explain: (query, index, querySettings) =>
      withManifest(querySettings, async (manifest, settings) => {
        if (!Number.isInteger(index) || index < 0 || index >= manifest.count) {
          throw new FuzzyError('bad-index', `There is no record ${index}. The index holds ${manifest.count}.`);
        }
        const plan = planSearch(query, settings, manifest);
        const find: Find = (asked) => adapter.find(connection, asked);
        const found = listsNothing(query, plan, settings) ? undefined : await answerFor(find, plan, settings, index);
        const { score = 0, matches = [] } = found ? toHit(found, manifest) : {};
        const hosted = { engine: adapter.name, matches };
        return { matched: !!found, score, parts: found ? partsOf(found) : [], words: [], hosted };
      }),

    dispose() {},
  };
}
