import type { Element } from 'domhandler';
import { FuzzyError } from '../../engine/errors.js';
import { childrenOf, parseMarkup } from '../markup.js';
import { webPageError } from '../read-plain.js';
import { feedRecords } from './feeds.js';
import { wordpressRecords } from './wordpress-export.js';

const HTML_TAG = /^(html|head|body|title|meta|link|script|style|div|p|h1|br|table)$/i;

/** The document's one outer element. The parser forgives much, but a file that was cut short has lost records. */
export function parseXml(text: string): Element {
  const [root] = childrenOf(parseMarkup(text, 'xml'));
  if (root && HTML_TAG.test(root.name)) throw webPageError();
  if (!root || (root.children.length && !text.includes(`</${root.name}`))) {
    const line = text.trimEnd().split('\n').length;
    throw new FuzzyError('bad-xml', `The XML breaks off on line ${line}. Export or download the file again.`);
  }
  return root;
}

/** The records of an RSS or Atom feed, a product feed or a WordPress export. */
export function xmlRecords(text: string, warnings: string[]): unknown[] {
  const root = parseXml(text);
  if (/^(urlset|sitemapindex)$/.test(root.name)) {
    throw new FuzzyError(
      'sitemap',
      'This is a sitemap. Give its web address instead of the file, so that its pages can be read.',
    );
  }
  if (!/^(rss|feed|rdf:RDF)$/.test(root.name)) {
    const reason = /error/i.test(root.name)
      ? 'an error from the server'
      : `XML of an unknown kind (<${root.name.slice(0, 40)}>)`;
    throw new FuzzyError('not-data', `This is ${reason}. Give an RSS or Atom feed, a WordPress export, CSV or JSON.`);
  }
  if (/<!ENTITY/.test(text.slice(0, text.indexOf(`<${root.name}`)))) {
    warnings.push('The XML declares entities of its own. They were not filled in, so write out their text instead.');
  }
  const [channel] = childrenOf(root, 'channel');
  const items = [...childrenOf(channel, 'item'), ...childrenOf(root, 'item'), ...childrenOf(root, 'entry')];
  if (items.some((item) => childrenOf(item, item.name).length)) {
    throw new FuzzyError(
      'bad-xml',
      `One <${items[0].name}> of the XML is never closed. Export or download the file again.`,
    );
  }
  if (!items.length) warnings.push('The feed has no items.');
  const isWordpress = items.some((item) => childrenOf(item).some(({ name }) => name.startsWith('wp:')));
  return isWordpress ? wordpressRecords(items, warnings) : feedRecords(items, root, warnings);
}
