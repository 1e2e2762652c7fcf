import { locate, type Ranked, type Request } from '../matcher.js';
import { recordId } from '../records.js';
import type { Searchable } from '../searchable.js';
import { wordsOf } from '../text.js';
import type { SearchRule } from '../types.js';
import { lead } from './lead.js';
import type { Refiner, Ruling } from './refiner.js';
import { WhenReader } from './when.js';

/** An entry of `pins` is a rule for exactly its query. */
function rulesFor({ query, settings }: Request, index: Searchable, refiner: Refiner<unknown>): SearchRule[] {
  const { pins = {}, rules = [], fuzziness } = settings;
  const words = `${wordsOf(query)}`;
  const exact = Object.entries(pins).flatMap(([when, pin]) => (`${wordsOf(when)}` === words ? { pin } : []));
  if (!rules.length) return exact;
  const language = refiner.languageFor(settings)!;
  const reader = refiner.tableFor(settings).fact(language.common, () => new WhenReader(language));
  const applies = reader.testFor(query, fuzziness, () => index.words.lexicons.map(({ lookUps }) => lookUps));
  // The rule with more words is the more particular.
  const fitting = rules.filter(({ when }) => applies(when));
  return [...exact, ...fitting.sort((a, b) => wordsOf(b.when ?? '').length - wordsOf(a.when ?? '').length)];
}

function positionsById({ store }: Searchable, idField: string | undefined): Map<string | undefined, number[]> {
  const positions = new Map<string | undefined, number[]>();
  store.records.forEach((record, position) => {
    const id = recordId(record, { idField }, store.fields);
    if (!positions.get(id)?.push(position)) positions.set(id, [position]);
  });
  return positions;
}

/** Narrows the request by the rules that its query meets. There is no ruling if it meets none. */
export function applyRules(request: Request, index: Searchable, refiner: Refiner<unknown>): Ruling | undefined {
  const { settings, accepts } = request;
  if (!settings.pins && !settings.rules) return undefined;
  const table = refiner.tableFor(settings);
  const rules = rulesFor(request, index, refiner);
  if (!rules.length) return undefined;

  const named = (id: string | number): number[] =>
    table.fact(`ids ${settings.idField}`, () => positionsById(index, settings.idField)).get(`${id}`) ?? [];
  const hidden = new Set(rules.flatMap(({ hide }) => hide ?? []).flatMap(named));
  const tests = rules.flatMap(({ filters }) => refiner.testsOf('rules', filters, settings));
  const allows = (position: number): boolean => !hidden.has(position) && tests.every((test) => test(position));
  if (hidden.size || tests.length) request.accepts = (position) => allows(position) && (accepts?.(position) ?? true);
  const wanted = rules.flatMap(({ pin }) => pin ?? []).flatMap((id) => named(id).slice(0, 1));
  const pinned = [...new Set(wanted)].filter((position) => request.accepts?.(position) ?? true);

  return {
    pinned,
    allows,
    /** A pinned record keeps its own score, which is 0 where it does not match. */
    putFirst(found) {
      const { ranked, describe } = found;
      const first = pinned.map((position): Ranked => {
        const [segment, record] = locate(index.store.segments, position);
        return ranked.find((entry) => entry.position === position) ?? { segment, record, position, score: 0 };
      });
      lead(found, first, (entry) => (entry.score ? describe(entry) : { matches: [] }));
    },
    finish(result) {
      for (const hit of result.hits) if (pinned.includes(hit.index)) hit.pinned = true;
      const { goTo: url, label } = rules.find(({ goTo }) => goTo?.trim()) ?? {};
      if (url) result.goTo = { url: url.trim(), ...(label && { label }) };
    },
  };
}
