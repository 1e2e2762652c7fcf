import type { Content, FetchOptions, ParsedRecords } from '../../data/types.js';
import { FuzzyError, isFuzzyError } from '../../engine/errors.js';
import { listFields } from '../../engine/fields.js';
import type { SearchIndex } from '../../engine/search-index.js';
import type { Settings } from '../../engine/types.js';
import type { Roles, Summary } from '../backend.js';
import {
  DEFAULT_MAX_INDEX_RECORDS,
  type Host,
  type Input,
  type Languages,
  type Methods,
  type Reply,
} from './protocol.js';

/** Records that are searchable. */
export interface Opened extends Pick<Methods, 'search' | 'explain'>, Partial<Pick<Methods, 'abandon'>> {
  index: Pick<SearchIndex, 'records' | 'fields'>;
  /** How many there would be with no limit. */
  wanted: number;
  roles: Roles;
  /** What differs from the usual. */
  summary?: Partial<Summary>;
}

export interface Loaded extends ParsedRecords, Opened {
  input: Input;
}

/** How a host reads and indexes, which the lite script does more simply. */
export interface HostTools {
  /** `last` is what the same input gave under other settings. */
  read(input: Input, settings: Settings, last?: Loaded): Promise<ParsedRecords>;
  open(
    records: unknown[],
    settings: Settings,
    from: { input: Input; last?: Loaded; languages?: Languages },
  ): Promise<Opened>;
  readService?(url: string, options: FetchOptions, firstReply?: Uint8Array): Promise<Content>;
}

/**
 * Reads, indexes and searches the records of all of a page's searches. The same code runs in the worker and, failing
 * that, in the page.
 */
export function startHost(reply: (reply: Reply) => void, tools: HostTools): Host {
  const searches = new Map<number, Loaded>();

  function methodsFor(call: number, id: number): Methods {
    const current = (): Loaded => {
      const search = searches.get(id);
      if (!search) throw new FuzzyError('no-data', 'There is no data. Add src.');
      return search;
    };
    const progress = (loaded: number, total: number): void => reply([call, 'progress', [loaded, total]]);
    return {
      readService: ({ url, cache }, firstReply) => tools.readService!(url, { cache, progress }, firstReply),
      async load(given, pageSettings, languages) {
        const settings = { maxIndexRecords: DEFAULT_MAX_INDEX_RECORDS, ...pageSettings };
        const last = given ? undefined : current();
        const input = given ?? last!.input;
        const { records: all, warnings } = await tools.read(input, settings, last);
        const opened = await tools.open(all, settings, { input, last, languages });
        searches.set(id, { ...opened, records: all, warnings, input });
        const { records, fields } = opened.index;
        const fault = opened.wanted > settings.maxIndexRecords && {
          code: 'too-many-records',
          message: `Only the first ${settings.maxIndexRecords} of ${all.length} are searched. Set max-index-records="${all.length}", or use API mode.`,
        };
        return {
          count: records.length,
          fields,
          allFields: listFields(records),
          roles: opened.roles,
          warnings: [...((input as Partial<Content>).warnings ?? []), ...warnings],
          ...(fault && { fault }),
          ...opened.summary,
        };
      },
      search: (...args) => current().search(...args),
      abandon: (ticket) => current().abandon?.(ticket),
      explain: (query, index, settings) => current().explain(query, index, settings),
      records: () => current().index.records,
      dispose: () => searches.delete(id),
    };
  }

  // A first word, so that the page can tell a worker that died from one that never started.
  reply([0, 'result']);
  return async ([call, id, method, args]) => {
    try {
      const act = methodsFor(call, id)[method as keyof Methods] as (...args: unknown[]) => unknown;
      reply([call, 'result', await act(...args)]);
    } catch (error) {
      reply([
        call,
        'error',
        isFuzzyError(error) ? [error.code, error.message, error.setting] : ['internal', `${error}`],
      ]);
    }
  };
}
