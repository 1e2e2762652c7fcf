import type { Roles } from '../backends/backend.js';
import { fieldTexts } from '../engine/fields.js';
import { bestPassage } from '../engine/markup/passage.js';
import type { Hit, Match, SearchResult } from '../engine/types.js';
import { printable } from './terminal.js';

const HIGHLIGHT = ['\x1b[1;33m', '\x1b[0m'];
const DIM = ['\x1b[2m', '\x1b[0m'];
/** Without colour, as in a pipe, matches are still marked. */
const BRACKETS = ['[', ']'];
const MIN_SNIPPET = 30;

interface Layout {
  roles: Roles;
  /** Of the terminal, in characters. */
  width: number;
  color: boolean;
  /** How many hits come before these. */
  offset: number;
}

/** A numbered title and score for each hit, the other fields that matched, and a closing count. */
export function formatHits(query: string, { hits, total, partial, correction }: SearchResult, layout: Layout): string {
  if (!total) return `No matches for "${printable(query)}".`;
  const digits = String(layout.offset + hits.length).length;
  const summary = [
    `${hits.length < total ? `${hits.length} of ` : ''}${total} ${total === 1 ? 'match' : 'matches'}.`,
    partial && 'No record has all the words.',
    correction && `Did you mean "${printable(correction)}"?`,
  ];
  return [
    ...hits.flatMap((hit, at) => hitLines(hit, `${String(layout.offset + at + 1).padStart(digits)}. `, layout)),
    '',
    dim(summary.filter(Boolean).join(' '), layout),
  ].join('\n');
}

function hitLines(hit: Hit, number: string, layout: Layout): string[] {
  const { title: field = '', link } = layout.roles;
  const indent = ' '.repeat(number.length);
  const score = `  ${hit.score.toFixed(2)}`;
  const title = hit.matches.find((match) => match.field === field) ?? {
    field,
    text: fieldTexts(hit.item, field)[0] ?? '(no title)',
    ranges: [],
  };
  const others = hit.matches
    .filter((match) => match !== title)
    .map((match) => {
      const label = `${indent}${printable(match.field)}: `;
      return dim(label, layout) + snippet(match, layout.width - label.length, layout);
    });
  const urls = link === undefined ? [] : fieldTexts(hit.item, link).slice(0, 1);
  return [
    number + snippet(title, layout.width - number.length - score.length, layout) + dim(score, layout),
    ...others,
    ...urls.map((url) => indent + dim(printable(url), layout)),
  ];
}

/** The text with its matches marked, cut to about `width` around the best of them. */
function snippet({ text, ranges }: Match, width: number, { color }: Layout): string {
  const [open, close] = color ? HIGHLIGHT : BRACKETS;
  const length = Math.max(width - 2, MIN_SNIPPET);
  const lead = length >> 2;
  const [first] = bestPassage(text, ranges, length - lead);
  const wanted = Math.max(Math.min((first?.[0] ?? 0) - lead, text.length - length), 0);
  const start = wholeCharacter(text, wanted);
  const end = wholeCharacter(text, Math.min(start + length, text.length));

  let marked = '';
  let at = start;
  for (const [from, to] of ranges.filter(([from]) => from >= start && from < end)) {
    marked += printable(text.slice(at, from)) + open + printable(text.slice(from, (at = Math.min(to, end)))) + close;
  }
  return (start ? '…' : '') + marked + printable(text.slice(at, end)) + (end < text.length ? '…' : '');
}

/** Steps back from the middle of a surrogate pair. */
function wholeCharacter(text: string, at: number): number {
  return at > 0 && text.codePointAt(at - 1)! > 0xffff ? at - 1 : at;
}

function dim(text: string, { color }: Layout): string {
  return color ? DIM[0] + text + DIM[1] : text;
}
