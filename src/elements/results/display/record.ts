import { listFields } from '../../../engine/fields.js';
import type { Hit } from '../../../engine/types.js';
import { fieldLabel } from '../../../tuning/field-label.js';
import { create } from '../../dom.js';
import { linkFor } from './links.js';
import { markedTexts, unmarked, type MarkedText } from '../marked-text.js';
import { MarkWriter } from './mark-writer.js';
import { richText } from './rich-text.js';

/** A value with no more than this is one line, whatever it begins with. */
const isLine = (text: string): boolean => text.length < 80 && !/[\n<]|&#?\w+;/.test(text);

/** A cell may hold several addresses or numbers. */
function linksIn(text: MarkedText, field: string): [MarkedText, string][] | undefined {
  const linked = (pieces: MarkedText[]): [MarkedText, string][] | undefined => {
    const pairs = pieces.map((piece): [MarkedText, string] => [piece, linkFor(unmarked(piece), field) ?? '']);
    return pairs.every(([, href]) => href) ? pairs : undefined;
  };
  const pieces = text.trim().split(/\s*[,;\n]\s*/);
  return (/@|^[^\p{L}]+$|https?:/u.test(text) && linked(pieces)) || linked([text]);
}

export const holdsLinks = (hit: Hit, field: string): boolean =>
  markedTexts(hit, field).some((text) => linksIn(text, field));

/** A field's values on one line, with addresses and phone numbers as links. */
export function valueNodes(hit: Hit, field: string, target?: string): (Node | string)[] {
  const marks = new MarkWriter();
  const link = ([text, href]: [MarkedText, string]): HTMLElement => {
    const isWeb = href.startsWith('http');
    const shown = text.replace(/^https?:\/\/(www\.)?|\/$/g, '');
    // A number's groups would swap places among right-to-left text.
    return create(
      'a',
      { href, part: 'contact', target: isWeb && target, dir: isWeb ? 'auto' : 'ltr' },
      ...marks.nodes(shown),
    );
  };
  const values = markedTexts(hit, field).flatMap(
    (text) => linksIn(text, field)?.map(link) ?? create('bdi', {}, ...marks.nodes(text)),
  );
  return values.flatMap((node, at) => (at ? [', ', node] : node));
}

/** A field's values in full, with their paragraphs and lists. */
export function wholeValue(hit: Hit, field: string, target?: string): (Node | string)[] {
  const texts = markedTexts(hit, field);
  return texts.every(isLine) || holdsLinks(hit, field)
    ? valueNodes(hit, field, target)
    : texts.map((text) => richText(text, target));
}

/** The fields of a record that have something to show, but for those in `except`. */
export const filledFields = (hit: Hit, except: (string | undefined)[]): string[] =>
  listFields([hit.item]).filter(
    (field) => field && !except.includes(field) && markedTexts(hit, field).some((text) => text.trim()),
  );

export function recordList(hit: Hit, fields: string[], target?: string): HTMLElement {
  const entries = fields.flatMap((field) => [
    create('dt', {}, fieldLabel(field)),
    create('dd', { class: 'rich' }, ...wholeValue(hit, field, target)),
  ]);
  return create('dl', { class: 'record', part: 'record' }, ...entries);
}
