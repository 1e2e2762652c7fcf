import { decodeHTML } from 'entities/decode';

/** The words that a piece of HTML shows. Tags go first, so that an escaped `&lt;b&gt;` stays as text. */
export function htmlText(html: string): string {
  return decodeHTML(stripTags(dropUnseen(html)))
    .replace(/\s+/g, ' ')
    .trim();
}

/** An unclosed script or comment runs to the end, as it does in a browser. */
function dropUnseen(html: string): string {
  return html.replace(/<(script|style)\b[^]*?(<\/\1\s*>|$)|<!--[^]*?(-->|$)/gi, ' ');
}

/** Inline tags may stand inside a word; the others part words. */
function stripTags(html: string): string {
  return html.replace(/<\/?(a|b|i|u|em|strong|span|su[bp])\b[^<>]*>/gi, '').replace(/<\/?[a-z][^<>]*>/gi, ' ');
}
