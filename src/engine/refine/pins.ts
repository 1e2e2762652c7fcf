import type { Table } from '../columns/table.js';
import { locate, type Found, type Ranked, type Request } from '../matcher.js';
import { recordId, type Records } from '../records.js';
import { wordsOf } from '../text.js';
import { lead } from './lead.js';

/** The records that are pinned to a query. */
export interface Pins {
  positions: number[];
  putFirst(found: Found): void;
}

export function pinsFor(
  { settings, query, accepts }: Request,
  store: Records<unknown>,
  table: Table,
): Pins | undefined {
  const { pins, idField } = settings;
  if (!pins) return undefined;
  const words = `${wordsOf(query)}`;
  const ids = Object.entries(pins).flatMap(([pinnedTo, ids]) => (`${wordsOf(pinnedTo)}` === words ? ids : []));
  const readIds = (): (string | undefined)[] =>
    store.records.map((record) => recordId(record, { idField }, store.fields));
  const known = ids.length ? table.fact(`ids ${idField}`, readIds) : [];
  const positions = [...new Set(ids.map((id) => known.indexOf(String(id))))].filter(
    (position) => position >= 0 && (accepts?.(position) ?? true),
  );

  /** A pinned record keeps its own score, which is 0 where it does not match. */
  function putFirst(found: Found): void {
    const { ranked, describe } = found;
    const first = positions.map((position): Ranked => {
      const [segment, record] = locate(store.segments, position);
      return ranked.find((entry) => entry.position === position) ?? { segment, record, position, score: 0 };
    });
    lead(found, first, (entry) => (entry.score ? describe(entry) : { matches: [] }));
  }
  return positions.length ? { positions, putFirst } : undefined;
}
