import { inlineData, type Tag } from '../../src/tuning/embed-code.js';
import { lookTags, PLAIN_LOOK, rowAttributes } from '../../src/tuning/look/look.js';
import { inLanguage, sourcesOf, type Work } from '../work.js';
import { DATA, numbered, PACK, SETTINGS } from './file-names.js';
import { isPacked } from './packing.js';

/** Without a folder, it is for the folder's own page, and holds any data that is light. */
function sourceTag(work: Work, place: number, folder?: string): Tag {
  const { label, source, settings, semantic, look } = work;
  const file = (name: string): string => (folder ?? '') + numbered(name, place);
  const src = source.url ?? (isPacked(work) ? file(PACK) : folder && file(DATA));
  const config = folder ? file(SETTINGS) : JSON.stringify(settings);
  const layout = look.layout !== 'list' && look.layout;
  return {
    name: 'fuzzy-source',
    attributes: { label, src, config, semantic, layout, ...rowAttributes(look) },
    content: src ? undefined : inlineData(source.records),
  };
}

/** A box with all the work's sources: for a results page, or with `seeAll` for a header that leads to one. */
export function sourceTags(work: Work, folder?: string, { seeAll = '', isFramed = false } = {}): Tag[] {
  const { telemetry, choices, look } = work;
  const box: Tag = {
    name: 'fuzzy-search',
    attributes: {
      // The header stands on the results page too.
      ...(seeAll ? { index: 'header', suggest: true, lazy: true } : { 'url-param': 'q' }),
      telemetry: telemetry?.to,
      anonymize: telemetry?.anonymize,
    },
    children: sourcesOf(work).map((source, place) => sourceTag(source, place, folder)),
  };
  const attributes = {
    'see-all': seeAll || undefined,
    'hide-why': !!seeAll || !choices.explains,
    'link-target': isFramed && '_blank',
  };
  const plain = { ...PLAIN_LOOK, accent: look.accent, place: seeAll ? 'popup' : 'page' } as const;
  return inLanguage(work, lookTags(plain, box, { name: 'fuzzy-results', attributes }));
}
