import { recordId } from '../engine/records.js';
import type { Hit, Settings } from '../engine/types.js';
import type { Page } from './draft.js';
import { nameOf, type Lab } from './lab.js';
import { namedIds } from './rules.js';

/** A server lists no more in one answer. */
const ASKED_AT_ONCE = 50;

/** What to call each record that the rules and pins name, by its id. One that has left the data has no entry. */
export async function ruledRecords(lab: Lab, page: Page, draft: Settings): Promise<Map<string, string>> {
  const settings = { ...page.settings, ...draft };
  const ids = [...new Set(namedIds(settings))];
  const records = await lab.records();
  const hits: Hit[] = records?.map((item, index) => ({ item, index, score: 0, matches: [] })) ?? [];
  for (let at = 0; !records && at < ids.length; at += ASKED_AT_ONCE) {
    const pin = ids.slice(at, at + ASKED_AT_ONCE);
    const listing = { ...draft, rules: [{ pin }], pins: {}, filters: {}, showAll: true, maxResults: pin.length };
    hits.push(...(await lab.search('', listing)).hits.filter(({ pinned }) => pinned));
  }
  const byId = new Map(hits.toReversed().map((hit) => [recordId(hit.item, settings, page.fields), hit]));
  return new Map(ids.flatMap((id) => (byId.has(id) ? [[id, nameOf(lab.markOf('', byId.get(id)!, hits))]] : [])));
}
