import type { Summary } from '../../backends/backend.js';
import { siteLanguage } from '../../data/site/languages.js';
import type { Abilities } from '../../engine/abilities/types.js';
import { FuzzyError, isFuzzyError } from '../../engine/errors.js';
import { findField } from '../../engine/fields.js';
import type { Explanation, QuerySettings, SearchResult, Settings } from '../../engine/types.js';
import { hasOtherScript } from '../../engine/words/scripts/has-other-script.js';
import { INDEX_FILE, nameOf, PACK_VERSION, type Contents, type Manifest } from '../format.js';
import { unpackable } from '../unpackable.js';
import { PackedIndex, type Engine, type Explain, type Pace } from './packed-index.js';
import { BAD_PIECE, Pieces, type ReadFile } from './pieces.js';

export interface PackTools {
  readFile: ReadFile;
  create: Engine['create'];
  /** What only some settings and data call for, and which settings those are. */
  extras(): Promise<{ abilities: Abilities; explain: Explain }>;
  wantsExtras(settings: Settings): boolean;
}

/** One state of the folder, under the page's settings. */
interface Edition extends Pack {
  /** Of its index.json. */
  name: string;
}

function readManifest(bytes: Uint8Array): Manifest {
  let manifest: Manifest;
  try {
    manifest = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw new FuzzyError(BAD_PIECE, `${INDEX_FILE} of the packed index is cut off. Upload the whole folder again.`);
  }
  if (manifest.fuzzyPack === PACK_VERSION && manifest.contents) return manifest;
  throw new FuzzyError(
    BAD_PIECE,
    'This index was packed by another release. Use the script of that release, or pack it again.',
  );
}

async function contentsFor(
  { contents, languages = {} }: Manifest,
  pieces: Pieces,
  language?: string,
): Promise<Contents> {
  const pages = Object.keys(languages).map((lang) => ({ lang, url: '', heading: [], text: [], headingId: [] }));
  const [own] = siteLanguage(pages, language) ?? [];
  return own ? (await pieces.load<Contents>(languages[own])).head : contents;
}

/** The settings that the pack cannot follow, each with a message. */
function faultsIn(settings: Settings, { fields, allFields }: Contents): Map<keyof Settings, string> {
  const faults = unpackable(settings);
  const other = settings.fields?.find((name) => findField(name, fields) === undefined && findField(name, allFields));
  return other
    ? faults.set('fields', `"${other}" was not packed for searching. Pack again with it among the fields.`)
    : faults;
}

async function openEdition(bytes: Uint8Array, own: Settings, pieces: Pieces, tools: PackTools): Promise<Edition> {
  const manifest = readManifest(bytes);
  const settings = { ...manifest.settings, ...own };
  const contents = await contentsFor(manifest, pieces, settings.language);
  const { count, fields, allFields, roles } = contents;
  const faults = faultsIn(settings, contents);
  for (const key of faults.keys()) delete settings[key];
  // The engine would look for it among a record's own keys, which most stand-ins lack.
  settings.idField = findField(settings.idField ?? 'id', allFields) ?? settings.idField;

  let plain: PackedIndex | undefined;
  let extended: PackedIndex | undefined;
  const create = (abilities?: Abilities): PackedIndex =>
    new PackedIndex(contents, pieces, settings, { create: tools.create, abilities });
  async function indexFor(overrides: QuerySettings = {}, wantsExtras = false): Promise<PackedIndex> {
    const [fault] = faultsIn(overrides, contents).values();
    if (fault) throw new FuzzyError('bad-setting', fault);
    const isAsked = tools.wantsExtras({ ...settings, ...overrides });
    // Where only the data calls for them, words are still matched without.
    const extras = isAsked
      ? await tools.extras()
      : (wantsExtras || contents.hasRareColumns) && (await tools.extras().catch(() => {}));
    return extras ? (extended ??= create(extras.abilities)) : (plain ??= create());
  }
  await (await indexFor()).check();

  const searched = settings.fields?.length ? settings.fields.map((name) => findField(name, fields)!) : fields;
  const summary = {
    count,
    fields: searched,
    allFields,
    roles,
    warnings: [...faults.values()],
    settings: manifest.settings,
  };
  return {
    name: nameOf(bytes),
    summary,
    async search(query, overrides, pace) {
      const index = await indexFor(overrides, hasOtherScript(query));
      const result = await index.search(query, overrides, pace);
      // Only as a last resort are Latin letters read as those of another script.
      const mayBeSpelledOtherwise = contents.hasOtherScript && index === plain && (result.partial || !result.total);
      return mayBeSpelledOtherwise ? (await indexFor(overrides, true)).search(query, overrides, pace) : result;
    },
    async explain(query, position, overrides) {
      return (await indexFor(overrides, true)).explain((await tools.extras()).explain, query, position, overrides);
    },
  };
}

/** A packed index. If its folder is replaced meanwhile, it carries on with the new one. */
export interface Pack {
  summary: Summary;
  search(query: string, overrides?: QuerySettings, pace?: Pace): Promise<SearchResult>;
  explain(query: string, position: number, overrides?: QuerySettings): Promise<Explanation>;
}

/** `bytes` are those of its index.json. */
export async function readPack(
  bytes: Uint8Array,
  settings: Settings,
  tools: PackTools,
  pieces = new Pieces(tools.readFile),
): Promise<Pack> {
  const open = (manifest: Uint8Array): Promise<Edition> => openEdition(manifest, settings, pieces, tools);
  /** The folder as it is now, if a bad piece is explained by its having changed. */
  async function renewed(error: unknown, name: string): Promise<Edition> {
    const fresh = isFuzzyError(error) && error.code === BAD_PIECE && (await tools.readFile(INDEX_FILE, true));
    if (!fresh || nameOf(fresh) === name) throw error;
    return open(fresh);
  }
  let edition = await open(bytes).catch((error) => renewed(error, nameOf(bytes)));

  async function ask<Answer>(question: (pack: Pack) => Promise<Answer>): Promise<Answer> {
    const asked = edition;
    return question(asked).catch(async (error) => question((edition = await renewed(error, asked.name))));
  }
  return {
    summary: edition.summary,
    search: (...args) => ask((pack) => pack.search(...args)),
    explain: (...args) => ask((pack) => pack.explain(...args)),
  };
}
