import type { Element } from 'domhandler';
import { decodeHTML } from 'entities/decode';
import { htmlText } from '../html-text.js';
import type { Item } from '../json.js';
import { childrenOf, childText, textOf } from '../markup.js';

const MERCHANT_NAMESPACE = /base\.google\.com/;

/** A record for each item of RSS or entry of Atom. A product feed's own fields keep the names that its CSV form has. */
export function feedRecords(items: Element[], root: Element, warnings: string[]): Item[] {
  const declared = Object.entries(root.attribs).find(([, value]) => MERCHANT_NAMESPACE.test(value))?.[0];
  const prefix = `${declared?.split(':')[1] ?? 'g'}:`;
  const shown = items.filter((item) => !isDraft(item));
  if (shown.length < items.length) warnings.push(`Drafts in this feed were left out: ${items.length - shown.length}.`);
  return shown.map((item) =>
    withValues({ ...entryFields(item, root.attribs['xml:base']), ...productFields(item, prefix) }),
  );
}

export function withValues(record: Record<string, string | string[] | undefined>): Item {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value?.length));
}

/** As `2024-05-06`, which filters and sorting read. */
export function dayOf(date: string): string | undefined {
  return /^\d{4}-\d\d-\d\d/.exec(date)?.[0] ?? new Date(date).toJSON()?.slice(0, 10);
}

/** A blog's export is a feed too, with its drafts in it. */
function isDraft(item: Element): boolean {
  const [control] = childrenOf(item, 'app:control');
  return (
    (!!control && childText(control, 'app:draft') === 'yes') || !/^(LIVE|)$/.test(childText(item, 'blogger:status'))
  );
}

function entryFields(item: Element, base?: string): Record<string, string | string[] | undefined> {
  const [group = item] = childrenOf(item, 'media:group');
  const summary = childText(item, 'description', 'summary', 'itunes:summary') || childText(group, 'media:description');
  const body = childText(item, 'content:encoded', 'content');
  const [description, content] = [htmlText(summary), htmlText(body)];
  const [author] = childrenOf(item, 'author');
  const link = linkOf(item);
  const absolute = (url?: string, from?: string): string | undefined =>
    url && URL.canParse(url, from) ? new URL(url, from).href : url;
  return {
    title: titleOf(item),
    link: absolute(link, item.attribs['xml:base'] ?? base),
    description: description || content,
    content: description && content !== description ? content : '',
    author: (author && childText(author, 'name')) || childText(item, 'dc:creator', 'author', 'itunes:author'),
    categories: childrenOf(item, 'category').map(
      (category) => category.attribs.label ?? category.attribs.term ?? decodeHTML(textOf(category).trim()),
    ),
    date: dayOf(childText(item, 'pubDate', 'published', 'dc:date', 'updated')),
    image: absolute(pictureOf(item, group) ?? firstPicture(summary + body), link),
  };
}

/** A title is markup only where Atom says so: "Using <video>" is a title too. */
function titleOf(item: Element): string {
  const [title] = childrenOf(item, 'title');
  const text = textOf(title);
  return /html/.test(title?.attribs.type) ? htmlText(text) : decodeHTML(text).replace(/\s+/g, ' ').trim();
}

function linkOf(item: Element): string | undefined {
  const page = childrenOf(item, 'link').find(({ attribs: { href, rel = 'alternate' } }) => href && rel === 'alternate');
  const id = childrenOf(item, 'guid')[0]?.attribs.isPermaLink === 'false' ? '' : childText(item, 'guid');
  return page?.attribs.href ?? (childText(item, 'link') || /^https?:.*/.exec(id)?.[0]);
}

function pictureOf(item: Element, group: Element): string | undefined {
  const picture = [...childrenOf(item), ...childrenOf(group)].find(
    ({ name, attribs: { type, medium } }) =>
      /^(media:thumbnail|itunes:image)$/.test(name) ||
      (/^(media:content|enclosure|link)$/.test(name) && /^image/.test(medium ?? type)),
  );
  return picture?.attribs.url ?? picture?.attribs.href;
}

export function firstPicture(html: string): string | undefined {
  const source = /<img\b[^<>]*?\ssrc=["']([^"'<>]+)/i.exec(html)?.[1];
  return source && decodeHTML(source);
}

/** Fields with parts of their own, such as shipping, are for the shop. */
function productFields(item: Element, prefix: string): Record<string, string> {
  const fields = new Map<string, string>();
  for (const child of childrenOf(item)) {
    if (!child.name.startsWith(prefix) || childrenOf(child).length) continue;
    const name = child.name.slice(prefix.length);
    const text = name === 'description' ? htmlText(textOf(child)) : textOf(child).trim();
    if (text) fields.set(name, fields.has(name) ? `${fields.get(name)}, ${text}` : text);
  }
  return Object.fromEntries(fields);
}
