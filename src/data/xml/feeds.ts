import type { Element } from 'domhandler';
import { decodeHTML } from 'entities/decode';
import { htmlText } from '../html-text.js';
import type { Item } from '../json.js';
import { childrenOf, childText, textOf } from '../markup.js';

const MERCHANT_NAMESPACE = /base\.google\.com/;
const NO_SITE = 'https://site.invalid';
const BLOGGER_KIND = /blogger\/2008\/kind#(\w+)/;

/** A record for each item of RSS or entry of Atom. A product feed's own fields keep the names that its CSV form has. */
export function feedRecords(items: Element[], root: Element, warnings: string[]): Item[] {
  const declared = Object.entries(root.attribs).find(([, value]) => MERCHANT_NAMESPACE.test(value))?.[0];
  const prefix = `${declared?.split(':')[1] ?? 'g'}:`;
  const posts = items.filter(isPost);
  const shown = posts.filter((item) => !isDraft(item));
  if (shown.length < posts.length) {
    warnings.push(
      `Drafts in this feed were left out: ${posts.length - shown.length}. To include one, publish it and export again.`,
    );
  }
  if (posts.length < items.length) {
    warnings.push(`The blog's settings, templates and comments were left out: ${items.length - posts.length}.`);
  }
  // With no base of its own, a feed is taken to stand where its site does.
  const [channel = root] = childrenOf(root, 'channel');
  const site = linkOf(channel);
  return shown.map((item) => withValues({ ...entryFields(item, site), ...productFields(item, prefix) }));
}

export function withValues(record: Record<string, string | string[] | undefined>): Item {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value?.length));
}

/** As `2024-05-06`, which filters and sorting read. It is the day where the post was written, in whichever zone. */
export function dayOf(date: string): string | undefined {
  const day = date.replace(/\b\d\d?:\d\d(:\d\d)? ?([AP]M\b ?)?([A-Z]{1,4})?([+-]\d\d:?\d\d)?/, '');
  return (
    /^\d{4}-\d\d-\d\d/.exec(date)?.[0] ?? (/\d/.test(day) ? new Date(`${day} UTC`).toJSON()?.slice(0, 10) : undefined)
  );
}

/** Blogger's export lists the blog's settings, with its administrators' addresses, as entries too. */
function isPost(item: Element): boolean {
  const kinds = childrenOf(item, 'category').map(({ attribs }) => BLOGGER_KIND.exec(attribs.term)?.[1]);
  return /^(post|page|)$/i.test(kinds.find(Boolean) ?? childText(item, 'blogger:type'));
}

/** A blog's export is a feed too, with its drafts in it. */
function isDraft(item: Element): boolean {
  const [control] = childrenOf(item, 'app:control');
  return (
    (!!control && childText(control, 'app:draft') === 'yes') || !/^(LIVE|)$/.test(childText(item, 'blogger:status'))
  );
}

function entryFields(item: Element, site?: string): Record<string, string | string[] | undefined> {
  const [group = item] = childrenOf(item, 'media:group');
  const summary =
    firstFilled(item, 'description', 'summary', 'itunes:summary') ?? firstFilled(group, 'media:description');
  const body = firstFilled(item, 'content:encoded', 'content');
  const [description, content] = [summary, body].map((part) => (isMarkup(part) ? htmlText : plain)(textOf(part)));
  const html = [summary, body].filter(isMarkup).map(textOf).join('');
  const [author] = childrenOf(item, 'author');
  const link = linkOf(item, site);
  const picture = pictureOf(item, group) ?? firstPicture(html);
  return {
    title: titleOf(item),
    link,
    description: description || content,
    content: description && content !== description ? content : '',
    author: (author && childText(author, 'name')) || childText(item, 'dc:creator', 'author', 'itunes:author'),
    categories: childrenOf(item, 'category')
      .map((category) => category.attribs.label ?? category.attribs.term ?? decodeHTML(textOf(category).trim()))
      .filter((category) => !BLOGGER_KIND.test(category)),
    date: dayOf(childText(item, 'pubDate', 'published', 'dc:date', 'updated')),
    image: picture && resolved(picture, baseOf(body ?? summary ?? item, site) ?? link),
  };
}

const plain = (text: string): string => text.replace(/\s+/g, ' ').trim();
const isAtom = (element: Element): boolean => (element.parent as Element | null)?.name === 'entry';

function firstFilled(parent: Element, ...names: string[]): Element | undefined {
  return names.flatMap((name) => childrenOf(parent, name)).find((child) => textOf(child).trim());
}

/** RSS holds HTML, and Atom says when it does. Its XHTML is elements already, and `List<String>` in it is text. */
function isMarkup(element?: Element): boolean {
  if (!element) return false;
  const { type } = element.attribs;
  // Some feeds that hold HTML forget to say so, but plain text has no closing tags.
  if (!type) return !isAtom(element) || /<\/[a-z]\w*>/i.test(textOf(element));
  return /^(text\/)?html$/.test(type);
}

/** A title is markup only where Atom says so: "Using <video>" is a title too. */
function titleOf(item: Element): string {
  const [title] = childrenOf(item, 'title');
  const text = textOf(title);
  if (!title?.attribs.type) return plain(decodeHTML(text));
  return isMarkup(title) ? htmlText(text) : plain(text);
}

function linkOf(parent: Element, site?: string): string | undefined {
  const page = childrenOf(parent, 'link').find(
    ({ attribs: { href, rel = 'alternate' } }) => href && rel === 'alternate',
  );
  const id = childrenOf(parent, 'guid')[0]?.attribs.isPermaLink === 'false' ? '' : childText(parent, 'guid');
  const link = page?.attribs.href ?? (childText(parent, 'link') || /^https?:.*/.exec(id)?.[0]);
  return link && resolved(link, baseOf(page ?? parent, site) ?? site);
}

/** Each `xml:base` builds on those around it. */
function baseOf(element: Element | null, site?: string): string | undefined {
  const outer = element ? baseOf(element.parent as Element | null, site) : undefined;
  const own = element?.attribs?.['xml:base'];
  return own ? resolved(own, outer ?? site) : outer;
}

/** A base that is only a path gives a path. */
function resolved(url: string, base?: string): string {
  if (URL.canParse(url, base)) return new URL(url, base).href;
  if (URL.canParse(url)) return url;
  const path = base?.startsWith('/') && URL.canParse(url, NO_SITE + base) ? new URL(url, NO_SITE + base).href : url;
  return path.replace(NO_SITE, '');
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
