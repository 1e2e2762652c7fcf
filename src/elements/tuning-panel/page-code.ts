import { locations } from '../../loader/locations.js';
import { isUrl } from '../../hub/options.js';
import { publishable } from '../../tuning/draft.js';
import { inlineData, writeEmbedCode, type Tag } from '../../tuning/embed-code.js';
import { lookTags } from '../../tuning/look/look.js';
import { kebabCase, optionProperties } from '../search/attributes.js';
import type { Sources } from '../source/sources.js';
import type { Session } from './session.js';

export interface PageCode {
  code: string;
  /** Whether it names files that only this computer can reach. */
  isLocal: boolean;
}

const SCRIPT_NAME = /fuzzy-sdk(\.full)?\.min\b[^/]*$|\/fuzzy-mini-sdk(@[^/]+)?$/;
const LOCAL_ADDRESS = /^(file:|blob:|https?:\/\/(localhost|127\.|\[::1\]))/;
/** `FuzzySDK.init` and frameworks set these as properties, which leave no attribute to copy. */
const SEARCH_LOOKS = [
  'label',
  'placeholder',
  'shortcut',
  'suggest',
  'urlParam',
  'hideWarnings',
  'valueField',
  'required',
];
const RESULTS_LOOKS = ['linkTarget', 'hideWhy', 'seeAll'];

/** So that the code works on any page. */
function absolute(url: string | undefined): string | undefined {
  try {
    return url && new URL(url, document.baseURI).href;
  } catch {
    return url;
  }
}

function attributesOf(
  element: Element | undefined,
  properties: string[],
  keep: (name: string) => boolean,
): Tag['attributes'] {
  const values = (element ?? {}) as Record<string, string | boolean | undefined>;
  const copied = [...(element?.attributes ?? [])].filter(({ name }) => keep(name));
  return {
    ...Object.fromEntries(copied.map(({ name, value }) => [name, value || true])),
    ...Object.fromEntries(
      properties.filter((name) => values[name] != null).map((name) => [kebabCase(name), values[name]]),
    ),
    ...(values.messages && { messages: JSON.stringify(values.messages) }),
  };
}

function scriptTag({ host }: Session): Tag {
  const given = host.getAttribute('script-src');
  const loaded = given ? undefined : [...document.scripts].find(({ src }) => SCRIPT_NAME.test(src));
  const folder = locations.addons?.replace(/\/?$/, '/') ?? '';
  return {
    name: 'script',
    attributes: {
      src: absolute(given ?? loaded?.src ?? `${folder}fuzzy-sdk.min.js`),
      ...attributesOf(loaded, [], (name) => name === 'integrity' || name === 'crossorigin'),
      'data-addons': absolute(locations.addons),
      'data-worker': absolute(locations.worker),
    },
  };
}

/** A box's sources stay as they are written, but for inline records, which become JSON. */
async function sourceTags({ search }: Session): Promise<Tag[]> {
  const tags = ((search.backend as Sources | undefined)?.sources ?? []).map(async (source) => {
    const attributes = attributesOf(source, [], () => true);
    for (const name of ['src', 'endpoint']) attributes[name] = absolute(source.getAttribute(name) ?? undefined);
    const records = source.search.options?.data && (await source.search.backend?.records?.());
    return { name: 'fuzzy-source', attributes, content: records ? inlineData(records) : '' };
  });
  return Promise.all(tags);
}

function searchTag(session: Session, records: unknown[] | undefined): Tag {
  const { search, draft, notes } = session;
  const { source, options = {} } = search;
  const element = search.owner?.localName === 'fuzzy-search' ? search.owner : search.find('fuzzy-search');
  // Single attributes would win over `config`, so all settings move into it.
  const moved = Object.keys(optionProperties).map(kebabCase);
  const attributes = attributesOf(element, SEARCH_LOOKS, (name) => !moved.includes(name));

  // A file of synonyms that the maker keeps up to date stays linked, unless the draft edits them.
  const file = options.settings?.synonyms;
  const isLinked = typeof file === 'string' && isUrl(file) && !draft.synonyms;
  const settings = publishable({ ...search.settings, ...draft, ...(isLinked && { synonyms: [] }) });
  // Over a server's settings, an empty list is not the same as none.
  const config = search.summary?.settings ? { ...settings, ...draft } : settings;

  const url = source && 'url' in source ? source.url : undefined;
  const { from, encoding, noCache, mode, endpoint, searchKey, semantic, debounce, lazy } = options;
  const given = source && 'data' in source && session.settings.childrenField ? source.data : records;
  return {
    name: 'fuzzy-search',
    attributes: {
      index: search.index || undefined,
      src: absolute(url),
      ...{ from, encoding: url && encoding, 'no-cache': noCache, mode, endpoint: absolute(endpoint) },
      ...{ 'search-key': searchKey, semantic, debounce: debounce?.toString(), lazy },
      ...attributes,
      ...(notes.logTo !== undefined && { telemetry: notes.logTo.trim() || undefined }),
      ...((notes.logTo || attributes.telemetry) && { anonymize: session.anonymizes }),
      synonyms: isLinked ? absolute(file) : undefined,
      config: JSON.stringify(config),
    },
    content: url || from || !records ? '' : inlineData(given),
  };
}

function resultsTag({ search }: Session): Tag {
  const element = search.find('fuzzy-results');
  const ownChildren = element?.querySelectorAll(':scope > :is(template, [slot=empty])') ?? [];
  return {
    name: 'fuzzy-results',
    attributes: { index: search.index || undefined, ...attributesOf(element, RESULTS_LOOKS, () => true) },
    content: [...ownChildren].map((child) => child.outerHTML).join(''),
  };
}

/** The page's search as it stands, with the draft's settings and look, and without the panel. */
export async function pageCode(session: Session, records: unknown[] | undefined): Promise<PageCode> {
  const { search } = session;
  // A results tag would stop the search from filtering the page's own list.
  const filtersInPlace = search.options?.from && !search.find('fuzzy-results');
  const script = scriptTag(session);
  const box = { ...searchTag(session, records), children: await sourceTags(session) };
  const tags = [script, ...lookTags(session.look, box, filtersInPlace ? undefined : resultsTag(session))];
  const addresses = [script, box, ...box.children].flatMap(({ attributes }) => [attributes.src, attributes.endpoint]);
  return { code: writeEmbedCode(tags), isLocal: addresses.some((address) => LOCAL_ADDRESS.test(`${address}`)) };
}
