import { fetchContent, isWorkbook } from '../../data/fetch-source.js';
import { readPlainRecords } from '../../data/read-records.js';
import { detectRoles } from '../../data/roles.js';
import type { GetReader, ParsedRecords } from '../../data/types.js';
import { FuzzyError, isFuzzyError } from '../../engine/errors.js';
import { listFields } from '../../engine/fields.js';
import { SearchIndex } from '../../engine/search-index.js';
import { checkSettings, needsAbilities } from '../../engine/settings.js';
import { indexingKey, type Snapshot } from '../../engine/snapshot.js';
import type { Settings } from '../../engine/types.js';
import { bytesOf, forget, hashBytes, recallCopy, recallSnapshot, storeCopy, storeSnapshot } from './cache.js';
import type { Abilities, Fault, Input, Methods, Need, Reply, Request, WorkerAddons } from './protocol.js';

const DEFAULT_MAX_INDEX_RECORDS = 5000;

interface Search extends ParsedRecords {
  index: SearchIndex;
  /** The settings that shaped the word index. None if letters are matched, or functions shaped it, which do not compare. */
  shape: string | undefined;
}

/**
 * Reads, indexes and searches the records of all of a page's searches. The same code runs in the worker and, failing
 * that, in the page. Resolves to the function that takes requests.
 */
export default async function startHost(
  reply: (reply: Reply) => void,
  addons: WorkerAddons,
  lent?: unknown,
): Promise<(request: Request) => Promise<void>> {
  const searches = new Map<number, Search>();
  const abilities: Partial<Record<string, unknown>> & Partial<Abilities> = {};
  for (const [name, start] of Object.entries(addons)) abilities[name] = await start(lent);

  /** A missing add-on ends the request: the backend fetches it, and asks a new host that has it. */
  function need<Name extends keyof Abilities>(name: Name, otherwise?: Fault): Abilities[Name] {
    if (!abilities[name]) throw [name, otherwise] satisfies Need;
    return abilities[name] as Abilities[Name];
  }

  const reader = (async (name) => (name === 'excel' ? need('xlsx') : { readService: need('services') })) as GetReader;

  function withEngineFor(settings: Settings = {}): Settings {
    if (needsAbilities(checkSettings(settings))) need('engine');
    return settings;
  }

  async function parse(input: Input): Promise<ParsedRecords> {
    let data = 'url' in input ? await bytesOf(input.blob) : input.data;
    let warnings = 'url' in input ? input.warnings : [];
    if (data instanceof ArrayBuffer) data = new Uint8Array(data);
    if (isWorkbook(data)) ({ bytes: data, warnings } = await need('xlsx')(data));
    const parsed = readPlainRecords(data, input) ?? need('formats')(data, input);
    return { records: parsed.records, warnings: [...warnings, ...parsed.warnings] };
  }

  async function build(input: Input | undefined, settings: Settings, previous: () => Search): Promise<Search> {
    const { records, warnings } = input ? await parse(input) : previous();
    checkCount(records.length, settings);

    const hasNoSnapshot = settings.accessors || settings.splitWords || settings.matching === 'letters';
    const shape = hasNoSnapshot ? undefined : indexingKey(settings);
    const cacheable = input && 'url' in input && input.cache !== false && input;
    let snapshot: Snapshot | undefined;
    if (shape) {
      if (cacheable) snapshot = await recallSnapshot(cacheable, shape);
      else if (!input && previous().shape === shape) snapshot = previous().index.snapshot();
    }

    let index: SearchIndex | undefined;
    try {
      index = snapshot && new SearchIndex(records, settings, abilities.engine, snapshot);
    } catch {
      // A damaged snapshot costs only a rebuild.
    }
    if (!index) {
      index = new SearchIndex(records, settings, abilities.engine);
      if (cacheable && shape) void storeSnapshot(cacheable, shape, index.snapshot());
    }
    if (cacheable && !cacheable.stored) void storeCopy(cacheable);
    return { records, warnings, index, shape };
  }

  function methodsFor(call: number, id: number): Methods {
    const current = (): Search => {
      const search = searches.get(id);
      if (!search) throw new FuzzyError('no-data', 'There is nothing to search yet. Set src or data.');
      return search;
    };
    return {
      async download(url) {
        const progress = (loaded: number, total: number): void => reply([call, 'progress', [loaded, total]]);
        const { bytes, warnings } = await fetchContent(url, reader, { progress });
        return { blob: new Blob([bytes as BlobPart]), hash: hashBytes(bytes), warnings };
      },
      recall: recallCopy,
      forget,
      async load(input, settings) {
        const search = await build(input, withEngineFor(settings), current);
        const { records, fields } = search.index;
        const allFields = listFields(records);
        const roles = detectRoles(records, fields, allFields);
        searches.set(id, search);
        return { count: records.length, fields, allFields, roles, warnings: search.warnings };
      },
      search: (query, settings) => current().index.search(query, withEngineFor(settings)),
      explain(query, index, settings) {
        return need('engine').explain(current().index, query, index, settings);
      },
      records: () => current().index.records,
      dispose: () => searches.delete(id),
    };
  }

  return async ([call, id, method, args]) => {
    reply([call, 'heard']);
    try {
      reply([call, 'result', await (methodsFor(call, id)[method] as (...args: unknown[]) => unknown)(...args)]);
    } catch (error) {
      if (Array.isArray(error)) reply([call, 'needs', error as Need]);
      else reply([call, 'error', isFuzzyError(error) ? [error.code, error.message] : ['internal', `${error}`]]);
    }
  };
}

function checkCount(count: number, { maxIndexRecords = DEFAULT_MAX_INDEX_RECORDS }: Settings): void {
  if (count > maxIndexRecords) {
    throw new FuzzyError(
      'too-many-records',
      `The data has ${count} records, and maxIndexRecords is ${maxIndexRecords}. ` +
        `Raise it with max-index-records="${count}", or move to API mode.`,
    );
  }
}
