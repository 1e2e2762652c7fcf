import { isTag, isText, type Element, type ParentNode } from 'domhandler';
import { findAll, type Test } from '../markup.js';
import type { Section } from './types.js';

const names = (list: string): Set<string> => new Set(list.split(' '));

const INLINE = names(
  'a abbr b bdi bdo big cite code data del dfn em font i ins kbd mark q ruby s samp small span strike strong sub sup time tt u var wbr',
);
const NEVER_READ = names(
  'head title script style noscript template svg iframe object video audio canvas select textarea rt rp nav footer search fuzzy-search fuzzy-results fuzzy-dialog',
);
/** Inside an article they belong to it; outside, to the site. */
const SITE_FRAME = names('header aside');
const FRAME_ROLE = /^(navigation|banner|contentinfo|search|complementary|menu|menubar)$/;
const UNSEEN_CLASS =
  /(^| )(screen-reader-text|sr-only|visually-hidden|headerlink|hash-link|header-anchor|w-condition-invisible|w-dyn-empty|w-form-(done|fail))( |$)/;
/** A restaurant's "menu" is its content, so such a name only makes a text suspect: it goes if most pages have it. */
const FRAME_NAME =
  /nav|menu|foot|head|side|cookie|consent|banner|crumb|share|social|related|comment|respond|widget|newsletter|meta|byline|template-part/i;
/** What an editor fills in when the maker writes nothing. */
const FILE_NAME_ALT = /\.(jpe?g|png|gif|webp|avif|svg)$|^(img|image|dsc|photo|picture)[ _-]?\d*$/i;

export const squeeze = (text: string): string =>
  text
    .replace(/[\u200b\u00ad\ufffd]/g, '')
    .replace(/\s+/g, ' ')
    .trim();

export const isMarkedBody: Test = ({ attribs }) => 'data-fuzzy-body' in attribs || 'data-pagefind-body' in attribs;
const isMarkedIgnored: Test = ({ attribs }) => 'data-fuzzy-ignore' in attribs || 'data-pagefind-ignore' in attribs;
const isClosed: Test = ({ name, attribs }) =>
  name === 'dialog' ||
  attribs.role === 'dialog' ||
  // A closed tab or answer is still the page's content.
  ('hidden' in attribs && attribs.hidden !== 'until-found' && !/^(tabpanel|region)$/.test(attribs.role));

/** Walks a page's content in reading order, and starts a section at each heading. */
export class SectionReader {
  readonly #sections: Section[] = [{ heading: '', id: '', blocks: [], suspects: [] }];
  readonly #isIgnored: Test;
  readonly #isOpenable: Test;
  #title = '';
  /** The block that is being read, and whether any of it lies outside links and the site's frame. */
  #text = '';
  #isOwnText = false;
  /** The open elements that have an id, each with the number of sections that there were before it. */
  readonly #wrappers: { element: Element; sectionsBefore: number }[] = [];
  /** The id of an empty element, such as `<a name="…">`, that no text has followed yet. */
  #marker = '';
  #isInHeading = false;

  constructor(isIgnored: Test, isOpenable: Test) {
    this.#isOpenable = isOpenable;
    this.#isIgnored = isIgnored;
  }

  readInside(parent: ParentNode, isInArticle: boolean, isSuspect: boolean): void {
    for (const node of parent.children) {
      if (isTag(node)) this.read(node, isInArticle, isSuspect);
      else if (isText(node)) this.#add(node.data, isSuspect);
    }
    if (!isTag(parent) || !INLINE.has(parent.name)) this.#endBlock();
  }

  finish(): { heading: string; sections: Section[] } {
    return { heading: this.#title, sections: this.#sections };
  }

  #add(text: string, isSuspect: boolean): void {
    this.#text += text;
    if (!text.trim()) return;
    this.#marker = '';
    this.#isOwnText ||= !isSuspect && /[\p{L}\p{N}]/u.test(text);
  }

  read(element: Element, isInArticle: boolean, isSuspect: boolean): void {
    const { name, attribs } = element;
    if (!INLINE.has(name)) this.#endBlock();
    if (this.#isLeftOut(element, isInArticle)) return;
    isSuspect ||=
      name === 'a' ||
      name === 'form' ||
      name === 'button' ||
      isClosed(element) ||
      (name !== 'body' && name !== 'html' && FRAME_NAME.test(`${attribs.class} ${attribs.id}`));
    if (name === 'img') this.#readPicture(element);
    const isHeading =
      /^h[1-6]$/.test(name) ||
      (name === 'dt' && !!attribs.id) ||
      (name === 'summary' && !!(element.parent as Element).attribs?.id);
    if (isHeading && !this.#isInHeading) return this.#readHeading(element, isSuspect);

    const id = attribs.id ?? (name === 'a' ? attribs.name : undefined);
    if (id && !element.children.length) this.#marker = id;
    if (id) this.#wrappers.push({ element, sectionsBefore: this.#sections.length });
    this.readInside(element, isInArticle || name === 'article' || name === 'section', isSuspect);
    if (id) this.#wrappers.pop();
  }

  #isLeftOut(element: Element, isInArticle: boolean): boolean {
    const { name, attribs } = element;
    return (
      NEVER_READ.has(name) ||
      (!isInArticle && SITE_FRAME.has(name)) ||
      FRAME_ROLE.test(attribs.role) ||
      (isClosed(element) && !this.#isOpenable(element)) ||
      (attribs['aria-hidden'] === 'true' && INLINE.has(name)) ||
      UNSEEN_CLASS.test(attribs.class) ||
      isMarkedIgnored(element) ||
      this.#isIgnored(element)
    );
  }

  /** A logo or an icon is on most pages, so what a picture says is suspect. */
  #readPicture({ attribs: { alt = '', ...attribs } }: Element): void {
    if (!this.#isInHeading && attribs['aria-hidden'] !== 'true' && !FILE_NAME_ALT.test(alt)) this.#add(alt, true);
  }

  #readHeading(element: Element, isSuspect: boolean): void {
    const id = this.#anchorOf(element);
    this.#isInHeading = true;
    this.readInside(element, true, false);
    this.#isInHeading = this.#isOwnText = false;
    const heading = squeeze(this.#text).replace(/ ?[¶§]$|^# | #$/, '');
    this.#text = '';
    if (element.name === 'h1' && !this.#title) this.#title = heading;
    else if (heading) this.#sections.push({ heading, id, blocks: [], suspects: isSuspect ? [heading] : [] });
  }

  #anchorOf(heading: Element): string {
    const own = heading.attribs.id
      ? heading
      : findAll(heading, ({ name, attribs }) => !!attribs.id || (name === 'a' && !!attribs.name))[0];
    if (own) return own.attribs.id || own.attribs.name;
    const isSection = ({ name }: Element): boolean => /^(section|details)$/.test(name);
    const inner = this.#wrappers.at(-1);
    const startsWrapper = inner?.sectionsBefore === this.#sections.length && inner.element.name !== 'body';
    if (startsWrapper && isSection(inner.element)) return inner.element.attribs.id;
    const wrapper = startsWrapper ? inner : this.#wrappers.findLast(({ element }) => isSection(element));
    return this.#marker || (wrapper?.element.attribs.id ?? '');
  }

  #endBlock(): void {
    if (this.#isInHeading) this.#text += ' ';
    if (this.#isInHeading || !this.#text) return;
    const block = squeeze(this.#text);
    const { blocks, suspects } = this.#sections.at(-1)!;
    if (block) blocks.push(block);
    if (block && !this.#isOwnText) suspects.push(block);
    this.#text = '';
    this.#isOwnText = false;
  }
}
