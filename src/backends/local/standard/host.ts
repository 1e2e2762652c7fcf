import { detectRoles } from '../../../engine/columns/roles.js';
import { wantsExtras } from '../../../engine/abilities/wants-extras.js';
import { isWorkbook } from '../../../data/fetch-source.js';
import { readData } from '../../../data/read-records.js';
import type { Files, GetReader } from '../../../data/types.js';
import { STANDARD } from '../../../engine/abilities/standard.js';
import type { Abilities } from '../../../engine/abilities/types.js';
import type { FuzzyError } from '../../../engine/errors.js';
import { SearchIndex } from '../../../engine/search-index.js';
import type { Snapshot } from '../../../engine/snapshot.js';
import type { Settings } from '../../../engine/types.js';
import { hasOtherScript } from '../../../engine/words/scripts/has-other-script.js';
import type { Addons, loadAddon } from '../../../loader/load.js';
import type { Summary } from '../../backend.js';
import { startHost } from '../host.js';
import type { Copy, Host, Input, Reply, UrlSource } from '../protocol.js';
import { warmUp } from './warm-up.js';

export type CreateIndex = (
  records: readonly unknown[],
  settings: Settings,
  abilities?: Abilities,
  snapshot?: Partial<Snapshot>,
) => SearchIndex;

const isPack = (input: Input): boolean =>
  'url' in input && new TextDecoder().decode(input.bytes.subarray(0, 20)).includes('{"fuzzyPack":');

const needsEngine = (records: unknown[], settings: Settings = {}): boolean =>
  settings.matching === 'letters' || wantsExtras(records, settings);

/** A host whose hits are those of `createIndex`. It fetches what the settings and the records call for before it indexes. */
export function startStandardHost(reply: (reply: Reply) => void, need: typeof loadAddon): Host {
  /** Present once a source has needed it, as a site's pages do. */
  let files: Files | undefined;

  const getReader = (async (name) => {
    const { reader } = await need(name);
    if (name === 'files') files = reader as Files;
    return reader;
  }) as GetReader;

  return startHost(reply, {
    readService: async (...args) => (await getReader('files')).readService(...args),

    async read(input, { fields }, last) {
      if (isPack(input)) return { records: [], warnings: [] };
      const data = 'url' in input ? input.bytes : input.data;
      // `fields` may name a hidden column.
      return last && !isWorkbook(data) ? last : readData(data, { encoding: input.encoding, fields }, getReader);
    },

    async open(all, settings, { input, last, languages }) {
      const createWith: CreateIndex = (records, own, abilities, snapshot) =>
        new SearchIndex(records, own, { ...STANDARD, languages, ...abilities }, snapshot);
      if (isPack(input))
        return (await need('pack')).openPack(input as UrlSource & Copy, settings, {
          need,
          create: createWith,
          wantsExtras,
        });

      const wanted = files?.inLanguage(all, settings.language) ?? all;
      const records = wanted.slice(0, settings.maxIndexRecords);
      let engine: Addons['engine'] | undefined;
      let fault: Summary['fault'];
      if (needsEngine(records, settings)) {
        // Words are still matched without it.
        engine = await need('engine').catch(({ code, message }: FuzzyError) => void (fault = { code, message }));
      }
      const create = (snapshot?: Snapshot): SearchIndex =>
        createWith(records, settings, engine?.tellingOfLife(reply), snapshot);
      let index =
        (await engine?.withSavedWords(
          create,
          settings,
          last?.records === wanted ? (last.index as SearchIndex) : input,
        )) ?? create();

      if (!globalThis.document) warmUp(index).catch(() => {});

      /** A script may give one query a setting that the page does not have, and a visitor may type in another alphabet. */
      async function indexFor(query: string, overrides?: Settings): Promise<SearchIndex> {
        const isAsked = needsEngine([], overrides);
        if (engine || fault || !(isAsked || hasOtherScript(query))) return index;
        engine = await (isAsked ? need('engine') : need('engine').catch(() => undefined));
        return engine ? (index = create()) : index;
      }

      return {
        index,
        summary: fault && { fault },
        wanted: wanted.length,
        roles: detectRoles(index.records, index.fields, undefined, settings),
        async search(query, overrides) {
          const result = (await indexFor(query, overrides)).search(query, overrides);
          return files?.withSections(result) ?? result;
        },
        explain: async (query, at, overrides) =>
          (await need('engine')).explain(await indexFor(query, overrides), query, at, overrides),
      };
    },
  });
}
