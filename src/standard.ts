import { edition, type Edition } from './edition.js';
import { define, type TagClass } from './elements/define.js';
import { languageOf } from './elements/languages.js';
import { nearestIndex } from './elements/membership.js';
import { watchTags } from './elements/tags.js';
import { bestPassage } from './engine/markup/passage.js';
import { CHECKS } from './engine/settings.js';
import { openBackend } from './hub/open.js';
import { StandardSearch } from './hub/search.js';
import { english } from './languages/en.js';
import { loadAddon } from './loader/load.js';

/** Defines these elements' tags, with all but the lite script's parts behind them. Other tags are fetched as they appear. */
export function start(elements: TagClass[], commit: Edition['commit']): void {
  Object.assign(edition, {
    checks: CHECKS,
    Search: StandardSearch,
    loadAddon,
    openBackend,
    commit,
    wordingFor: (element) => ({ ...english, ...languageOf(element)?.messages }),
    bestPassage,
    nearestIndex,
    watchTags,
  } satisfies Edition);
  define(...elements);
  if (globalThis.document) watchTags(document);
}
