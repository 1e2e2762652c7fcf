import { isWorkbook } from '../../../data/fetch-source.js';
import { readData } from '../../../data/read-records.js';
import type { Files, GetReader } from '../../../data/types.js';
import { STANDARD } from '../../../engine/abilities/standard.js';
import type { Abilities } from '../../../engine/abilities/types.js';
import { detectRoles } from '../../../engine/columns/roles.js';
import type { FuzzyError } from '../../../engine/errors.js';
import { SearchIndex } from '../../../engine/search-index.js';
import type { Settings } from '../../../engine/types.js';
import type { Addons, loadAddon } from '../../../loader/load.js';
import { startHost } from '../host.js';
import type { Host, Reply } from '../protocol.js';
import { withSavedWords } from './saved-words.js';

/** A host with all that decides a word search's hits. It needs add-ons only for kinds of file, letters and explanations. */
export function startStandardHost(reply: (reply: Reply) => void, need: typeof loadAddon): Host {
  /** Present once a source has needed it, as a site's pages do. */
  let files: Files | undefined;
  let engine: Addons['engine'] | undefined;

  const getReader = (async (name) => {
    const { reader } = await need(name);
    if (name === 'files') files = reader as Files;
    return reader;
  }) as GetReader;

  async function prepareFor({ matching }: Settings = {}): Promise<void> {
    if (matching !== 'letters') return;
    engine ??= await need('engine').catch((error: FuzzyError) => {
      throw Object.assign(error, { setting: 'matching' });
    });
  }

  return startHost(reply, {
    readService: async (...args) => (await getReader('files')).readService(...args),

    async read(input, { fields }, last) {
      const data = 'url' in input ? input.bytes : input.data;
      // `fields` may name a hidden column.
      return last && !isWorkbook(data) ? last : readData(data, { encoding: input.encoding, fields }, getReader);
    },

    async open(all, settings, { input, last, languages }) {
      await prepareFor(settings);
      const abilities: Abilities = { ...STANDARD, languages, letters: (segments) => engine!.letters(segments) };
      const wanted = files?.inLanguage(all, settings.language) ?? all;
      const records = wanted.slice(0, settings.maxIndexRecords);
      const index = await withSavedWords(
        (snapshot) => new SearchIndex(records, settings, abilities, snapshot),
        settings,
        last?.records === wanted ? last.index : input,
      );
      return {
        index,
        wanted: wanted.length,
        roles: detectRoles(index.records, index.fields),
        async search(query, overrides) {
          await prepareFor(overrides);
          const result = index.search(query, overrides);
          return files?.withSections(result) ?? result;
        },
        explain: async (...args) => (engine ??= await need('engine')).explain(index, ...args),
      };
    },
  });
}
