import { isTag, type Element, type ParentNode } from 'domhandler';
import { childrenOf, findAll, type Test } from '../markup.js';

/** WordPress lists a locked post in its sitemap, and shows its lock in lists of posts too. */
export const LOCK = 'post-password-form';
const POST_CLASS = /(^| )(hentry|wp-block-post)( |$)/;
const OPENERS = ['aria-controls', 'href', 'data-target', 'data-bs-target', 'popovertarget', 'commandfor'];

export const isLock: Test = ({ attribs }) => !!attribs.class?.includes(LOCK);
export const isLink: Test = ({ name, attribs }) => name === 'a' && !!attribs.href && !/nofollow/i.test(attribs.rel);
export const isMain: Test = ({ name, attribs }) =>
  (name === 'main' || attribs.role === 'main') && !('hidden' in attribs);
const isTitle: Test = ({ name }) => name === 'h1';

function ancestorsOf(element: Element): Element[] {
  return element.parent && isTag(element.parent) ? [element.parent, ...ancestorsOf(element.parent)] : [];
}

/** In WordPress's lists, each post has a heading that links to it. It would be found there as well as on its own page. */
export function findTeasers(document: ParentNode): Element[] {
  const teasers = findAll(document, ({ attribs }) => /\bhentry\b/.test(attribs.class)).filter((post) => {
    const [heading] = findAll(post, ({ name }) => /^h[1-6]$/.test(name));
    return heading && findAll(heading, isLink).length;
  });
  return teasers.length > 1 ? teasers : [];
}

/** The listed post that a lock belongs to. Nothing if it is the page's own. */
export function listedPostOf(lock: Element): Element | undefined {
  const ancestors = ancestorsOf(lock);
  const post = ancestors.find(({ name, attribs }) => name === 'li' || POST_CLASS.test(attribs.class));
  const pageClasses = ancestors.find(({ name }) => name === 'body')?.attribs.class ?? '';
  const pageId = /\b(?:postid|page-id)-(\d+)/.exec(pageClasses)?.[1];
  const postId = /\bpost-(\d+)/.exec(post?.attribs.class ?? '')?.[1];
  const isList = /(^| )(blog|archive)( |$)/.test(pageClasses);
  return isList || post?.name === 'li' || (pageId && postId && pageId !== postId) ? (post ?? lock) : undefined;
}

/** Where the page's heading comes before `<main>`: the heading, and what stands with it. */
export function findOpening(document: ParentNode, main: Element): Element[] {
  const [title] = findAll(document, (element) => element === main || isTitle(element));
  if (title === main || findAll(main, isTitle).length) return [];
  const aroundMain = ancestorsOf(main);
  const outermost = [title, ...ancestorsOf(title)].findLast((element) => !aroundMain.includes(element))!;
  const siblings = childrenOf(outermost.parent!);
  const end = siblings.findIndex((element) => element === main || aroundMain.includes(element));
  return siblings.slice(siblings.indexOf(outermost), end);
}

/** Tells whether some button or link of the page opens an element. */
export function openableTest(document: ParentNode): Test {
  let targets: Set<string> | undefined;
  const namedBy = ({ attribs }: Element): string[] =>
    OPENERS.flatMap((name) => attribs[name]?.replace(/^#/, '').split(' ') ?? []);
  const isOpener: Test = ({ attribs }) => 'aria-expanded' in attribs;

  return (element) => {
    // Few pages hide anything, so this walk is seldom made.
    if (!targets) {
      const all = (targets = new Set<string>());
      findAll(document, (each) => (namedBy(each).forEach((id) => id && all.add(id)), false));
    }
    let before = element.prev;
    while (before && !isTag(before)) before = before.prev;
    return targets.has(element.attribs.id) || (!!before && (isOpener(before) || childrenOf(before).some(isOpener)));
  };
}
