import type { Element, ParentNode } from 'domhandler';
import { findAll, parseMarkup, textOf, type Test } from '../markup.js';
import { CRAWLER, readDirectives } from './directives.js';
import { findOpening, findTeasers, isLink, isLock, isMain, listedPostOf, LOCK, openableTest } from './page-parts.js';
import { isMarkedBody, SectionReader, squeeze } from './section-reader.js';
import { selectorTest } from './selector.js';
import type { Link, Outcome, PageContent, Selectors } from './types.js';

/** An app's shell may say this much while it loads. */
const SHELL_LENGTH = 100;
/** A page that moves on later than this is there to be read, as before a session's end. */
const LONGEST_REDIRECT_SECONDS = 30;
const FACTS = new Set(['meta', 'link', 'title', 'script', 'base']);
const REFRESH = /^\s*([\d.]+)\s*[;, ]\s*(?:url\s*=\s*)?["']?([^"'\s][^"']*)/i;

/** `robotsHeader` is the reply's `X-Robots-Tag`. */
export type ReadHtml = (html: string, robotsHeader?: string) => Outcome;

/** What a page says about itself, mostly in its head. */
class Facts {
  readonly #elements: Element[];

  constructor(document: ParentNode) {
    this.#elements = findAll(document, ({ name }) => FACTS.has(name));
  }

  tag(wanted: string): Element | undefined {
    return this.#elements.find(({ name }) => name === wanted);
  }

  /** The values of the `<meta>` or `<link>` tags with these names, in the order of the names. */
  values(...names: string[]): string[] {
    const nameOf = ({ attribs }: Element): string | undefined =>
      (attribs.property ?? attribs.name ?? attribs['http-equiv'] ?? attribs.rel)?.toLowerCase();
    return names
      .flatMap((name) => this.#elements.filter((element) => nameOf(element) === name))
      .map(({ attribs }) => squeeze(attribs.content ?? attribs.href ?? ''))
      .filter(Boolean);
  }
}

/** Gives the function that reads a page. It throws at once if a selector is wrong. */
export function htmlReader(selectors: Selectors, withLinks = false): ReadHtml {
  const [isKept, isIgnored] = [selectorTest(selectors.keep), selectorTest(selectors.ignore)];

  return (html, robotsHeader = '') => {
    const document = parseMarkup(html, 'html');
    const facts = new Facts(document);
    const { isIndexed, isFollowed } = readDirectives([robotsHeader, ...facts.values('robots', CRAWLER)]);
    const [, seconds, target] = REFRESH.exec(facts.values('refresh')[0] ?? '') ?? [];
    const isRedirect = Number(seconds) <= LONGEST_REDIRECT_SECONDS;
    const links = withLinks && isFollowed ? linksOf(document) : [];
    if (withLinks && isRedirect) links.push({ href: target, text: '' });
    const ways = { base: facts.tag('base')?.attribs.href, ...(withLinks && { links }) };
    if (!isIndexed) return { skipped: 'noindex', ...ways };
    if (isRedirect) return { skipped: 'redirect', ...ways };

    const teasers = html.includes('hentry') ? findTeasers(document) : [];
    const locked = html.includes(LOCK) ? findAll(document, isLock).map(listedPostOf) : [];
    if (!teasers.length && locked.includes(undefined)) return { skipped: 'locked', ...ways };

    const others = new Set([...teasers, ...locked]);
    const content = readContent(document, isKept, (element) => others.has(element) || !!isIgnored?.(element));
    if (!content.heading && content.sections.length < 2) {
      const text = content.sections[0].blocks.join(' ');
      const isShell = !text || (text.length < SHELL_LENGTH && /loading|javascript|(…|\.\.\.)$/i.test(text));
      if (isShell && facts.tag('script')) return { skipped: 'script', ...ways };
      if (!text) return { skipped: 'empty', ...ways };
    }
    return {
      ...content,
      ...ways,
      title: squeeze(textOf(facts.tag('title'))),
      canonical: facts.values('canonical')[0],
      description: facts.values('description', 'og:description')[0],
      image: facts.values('og:image', 'twitter:image')[0],
      lang: findAll(document, () => true)[0]?.attribs.lang,
    };
  };
}

function linksOf(document: ParentNode): Link[] {
  return findAll(document, isLink).map((link) => ({ href: link.attribs.href, text: textOf(link) }));
}

function readContent(
  document: ParentNode,
  isKept: Test | undefined,
  isIgnored: Test,
): Pick<PageContent, 'heading' | 'sections'> {
  const reader = new SectionReader(isIgnored, openableTest(document));
  let roots = isKept ? findAll(document, isKept) : [];
  if (!roots.length) roots = findAll(document, isMarkedBody);
  if (!roots.length) {
    roots = findAll(document, isMain);
    // It may be the site's banner, which the other pages will show.
    for (const element of roots.length ? findOpening(document, roots[0]) : []) reader.read(element, true, true);
  }
  for (const root of roots.length ? roots : [document]) reader.readInside(root, roots.length > 0, false);
  return reader.finish();
}
