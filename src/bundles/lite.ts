// The entry of fuzzy-sdk.lite.min.js: a box and a list over plain CSV or JSON, with no add-ons.
import { FuzzyError } from '../engine/errors.js';
import { SearchIndex } from '../engine/search-index.js';
import type { Settings } from '../engine/types.js';
import { WORD_CHECKS } from '../engine/word-settings.js';
import { endings } from '../engine/words/wordings/endings.js';
import { initials } from '../engine/words/wordings/initials.js';
import { inside } from '../engine/words/wordings/inside.js';
import { fetchBytes } from '../data/fetch-source.js';
import { readLite } from '../data/read-lite.js';
import { createConnector } from '../backends/local/connection.js';
import { startHost, type HostTools } from '../backends/local/host.js';
import { createBackend, type LocalParts } from '../backends/local/local-backend.js';
import { getSearch } from '../hub/hub.js';
import type { Search } from '../hub/search.js';
import { NamedSearch } from '../hub/named-search.js';
import { edition, type Edition } from '../edition.js';
import { define } from '../elements/define.js';
import { fillRoot } from '../elements/dom.js';
import { ResultList } from '../elements/results/list.js';
import { kebabCase } from '../elements/search/attributes.js';
import { SearchBox } from '../elements/search/box.js';
import { isWorker, workerScript } from './own-script.js';

export { FuzzySDK as default } from '../sdk.js';

function lacking(what: string, setting?: string): FuzzyError {
  return new FuzzyError('needs-standard', `The lite script lacks ${what}. Use fuzzy-sdk.min.js.`, setting);
}

function checked(settings: Settings = {}): Settings {
  for (const [name, value] of Object.entries(settings)) {
    if (value != null && (!(name in WORD_CHECKS) || value === 'letters')) throw lacking(`"${name}"`, name);
  }
  return settings;
}

/** The ways of wording that find the most for their bytes. */
const wordings = [endings, inside, initials];

const tools: HostTools = {
  read: async (input, _, last) => last ?? readLite('url' in input ? input.bytes : input.data, input),
  async open(records, settings) {
    const index = new SearchIndex(records.slice(0, settings.maxIndexRecords), checked(settings), { wordings });
    return {
      index,
      wanted: records.length,
      roles: { title: index.fields[0] },
      search: (query, overrides) => index.search(query, checked(overrides)),
      explain: () => Promise.reject(lacking('explanations')),
    };
  },
};

const parts: LocalParts = {
  connect: createConnector({ workerScript, startInPage: async (reply) => startHost(reply, tools) }),
  readUrl: async (source, { progress, index }) =>
    index({ ...source, bytes: await fetchBytes(source.url, { progress }) }),
};

const LEFT_OUT = (
  'semantic filters counts sort tieBreak boost pins rules operators minScore keepOrder letterCase childrenField ' +
  'currency columns near valueField shortcut urlParam telemetry imageField detailFields layout popup renderHit suggest seeAll'
).split(' ');
const OTHER_TAGS =
  'fuzzy-source,fuzzy-filter,fuzzy-sort,fuzzy-dialog,fuzzy-why,fuzzy-tuning-panel,fuzzy-results>template';

function reportLeftOut(search: Search): void {
  const members = [...search.members];
  const used = LEFT_OUT.find((name) =>
    members.some((member) => Reflect.get(member, name) || member.hasAttribute(kebabCase(name))),
  );
  const tag = document.querySelector(OTHER_TAGS)?.localName;
  if (used || tag) search.warn(lacking(used ? `"${kebabCase(used)}"` : `<${tag}>`));
}

const LITE: Edition = {
  checks: WORD_CHECKS,
  Search: NamedSearch,
  commit: fillRoot,
  loadAddon: () => Promise.reject(lacking('a reader for this file')),
  async openBackend({ backend, endpoint, from }) {
    if (endpoint || from) throw lacking(from ? '"from"' : '"endpoint"');
    return backend ?? createBackend(parts);
  },
};

if (isWorker) {
  const host = startHost((reply) => postMessage(reply), tools);
  onmessage = (event) => host(event.data);
} else {
  Object.assign(edition, LITE);
  addEventListener('fuzzy-ready', ({ detail }) => reportLeftOut(getSearch(detail.index)), true);
  define(SearchBox, ResultList);
}
