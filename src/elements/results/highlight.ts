import { edition } from '../../edition.js';
import { fieldTexts } from '../../engine/fields.js';
import type { Hit, Range } from '../../engine/types.js';
import { create } from '../dom.js';

const SNIPPET_LENGTH = 180;
/** Short enough that the match is still within two lines on a phone. */
const SNIPPET_LEAD = 36;

/** Moves a cut to the next space if one is near, and never into the middle of a character. */
function cutAt(text: string, position: number): number {
  const space = text.slice(position, position + 20).search(/\s/);
  return position + (space < 0 ? /^[\udc00-\udfff]?\p{M}*/u.exec(text.slice(position))![0].length : space);
}

/** A field's text as nodes, with its matches in `<mark>`. A snippet is cut to the stretch around its best passage. */
export function highlight(hit: Hit, field: string, snippet?: boolean): (Node | string)[] {
  let text = '';
  const ranges: Range[] = [];
  for (const value of fieldTexts(hit.item, field)) {
    text &&= text + ', ';
    const match = hit.matches.find((each) => each.field === field && each.text === value);
    for (const [start, end] of match?.ranges ?? []) ranges.push([text.length + start, text.length + end]);
    text += value;
  }

  const first = (edition.bestPassage?.(text, ranges, SNIPPET_LENGTH - SNIPPET_LEAD) ?? ranges)[0]?.[0] ?? 0;
  const from = snippet && first > 2 * SNIPPET_LEAD ? Math.min(first, cutAt(text, first - SNIPPET_LEAD)) : 0;
  const to = snippet ? cutAt(text, from + SNIPPET_LENGTH) : text.length;
  const nodes: (Node | string)[] = [from ? '…' : ''];
  let position = from;
  for (const [start, end] of ranges) {
    if (start < from) continue;
    if (start >= to) break;
    nodes.push(text.slice(position, start), create('mark', { part: 'mark', role: 'none' }, text.slice(start, end)));
    position = end;
  }
  nodes.push(text.slice(position, to), Math.max(position, to) < text.length ? '…' : '');
  return nodes;
}
