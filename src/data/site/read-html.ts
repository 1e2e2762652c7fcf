import type { Element, ParentNode } from 'domhandler';
import { findAll, parseMarkup, textOf, type Test } from '../markup.js';
import { isMarkedBody, SectionReader, squeeze } from './section-reader.js';
import { selectorTest } from './selector.js';
import type { Outcome, Selectors } from './types.js';

/** An app's shell may say this much while it loads. */
const SHELL_LENGTH = 100;
const FACTS = new Set(['meta', 'link', 'title', 'script']);

const isLink: Test = ({ name, attribs }) => name === 'a' && !!attribs.href && !/nofollow/.test(attribs.rel);
/** WordPress lists a locked post in its sitemap, and shows its lock in lists of posts too. */
const LOCK = 'post-password-form';
const isLock: Test = ({ attribs }) => !!attribs.class?.includes(LOCK);
const isPost: Test = ({ attribs }) => /\bhentry\b/.test(attribs.class);
const isMain: Test = ({ name, attribs }) => (name === 'main' || attribs.role === 'main') && !('hidden' in attribs);

/** In WordPress's lists, each post has a heading that links to it. It would be found there as well as on its own page. */
function findTeasers(document: ParentNode): Element[] {
  const teasers = findAll(document, isPost).filter((post) => {
    const [heading] = findAll(post, ({ name }) => /^h[1-6]$/.test(name));
    return heading && findAll(heading, isLink).length;
  });
  return teasers.length > 1 ? teasers : [];
}

/** Gives the function that reads a page. It throws at once if a selector is wrong. */
export function htmlReader(selectors: Selectors, withLinks = false): (html: string) => Outcome {
  const [isKept, isIgnored] = [selectorTest(selectors.keep), selectorTest(selectors.ignore)];

  return (html) => {
    const document = parseMarkup(html, 'html');
    const facts = findAll(document, ({ name }) => FACTS.has(name));
    const fact = (attribute: string, value: string): Element | undefined =>
      facts.find(({ attribs }) => attribs[attribute]?.toLowerCase() === value);
    if (/noindex|\bnone\b/i.test(fact('name', 'robots')?.attribs.content ?? '')) return { skipped: 'noindex' };
    if (/;\s*\S/.test(fact('http-equiv', 'refresh')?.attribs.content ?? '')) return { skipped: 'redirect' };

    const teasers = new Set(html.includes('hentry') ? findTeasers(document) : []);
    if (html.includes(LOCK) && !teasers.size && findAll(document, isLock).length) return { skipped: 'locked' };

    const tests = [isKept, isMarkedBody, isMain];
    let roots: ParentNode[] = [];
    for (const test of tests) if (test && !roots.length) roots = findAll(document, test);
    const reader = new SectionReader((element) => teasers.has(element) || !!isIgnored?.(element));
    for (const root of roots.length ? roots : [document]) reader.readInside(root, roots.length > 0, false);
    const { title, sections } = reader.finish();

    if (!title && sections.length < 2) {
      const text = sections[0].blocks.join(' ');
      const isShell = !text || (text.length < SHELL_LENGTH && /loading|javascript|(…|\.\.\.)$/i.test(text));
      if (isShell && facts.some(({ name }) => name === 'script')) return { skipped: 'script' };
      if (!text) return { skipped: 'empty' };
    }
    return {
      heading: title,
      title: squeeze(textOf(facts.find(({ name }) => name === 'title'))),
      canonical: fact('rel', 'canonical')?.attribs.href,
      lang: findAll(document, () => true)[0]?.attribs.lang,
      sections,
      ...(withLinks && { links: findAll(document, isLink).map(({ attribs }) => attribs.href) }),
    };
  };
}
