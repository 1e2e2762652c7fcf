import type { Match } from '../../engine/types.js';
import { HIGHLIGHT_NAME, Marks } from './marks.js';
import type { Entry } from './read-page.js';
import { sectionsOf } from './sections.js';
import { PAGINATION, paginatedList } from './webflow-pages.js';

const HIDDEN_ATTRIBUTE = 'data-fuzzy-hidden';
/** In a layer, `!important` beats the site's own, such as a utility class's. */
const RULES = `@layer fuzzy-page-source {
  [${HIDDEN_ATTRIBUTE}] { display: none !important }
  ::highlight(${HIGHLIGHT_NAME}) {
    background-color: var(--fuzzy-mark, color-mix(in srgb, var(--fuzzy-accent, #4169e1) 25%, transparent));
  }
}`;
/** One letter matches most of a long list, and nobody reads that far before typing the next. */
const MAX_MARKED = 200;

let sheet: CSSStyleSheet | undefined;

function addRules(element: Element): void {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(RULES);
  const root = element.getRootNode() as Partial<DocumentOrShadowRoot>;
  if (root.adoptedStyleSheets?.includes(sheet) === false) root.adoptedStyleSheets.push(sheet);
}

/** The entries to show, in order, each with what matched in it. */
export type Hits = Map<Entry, Match[]>;

/**
 * Shows hits with the page's own elements, and puts everything back. Elements are really moved, rather than given a
 * CSS `order`, so that tables work and the keyboard and screen readers follow the order on the screen.
 */
export class Arrangement {
  private hidden: Element[] = [];
  /** Each moved element, and the comment that keeps its place. */
  private readonly homes = new Map<Node, Comment>();
  /** Copies of items from a collection's other pages, made when first shown. */
  private readonly copies = new WeakMap<Element, Element>();
  private readonly guests = new Set<Element>();
  private readonly marks = new Marks();

  /** Shows `hits` in their order, and hides the other entries. Hits stay within the section that they are in. */
  show(entries: Entry[], hits: Hits): void {
    this.restore();
    const tops = new Map<Entry | Node, Comment>();
    for (const { parent, entries: own, heading } of sectionsOf(entries)) {
      const [{ element: first }] = own;
      const top = parent.insertBefore(new Comment(), first);
      const pagination = paginatedList(first)?.querySelector(PAGINATION);
      addRules(first);
      if (pagination) this.hide(pagination);
      if (heading && !own.some((entry) => hits.has(entry))) this.hide(heading);
      if (!tops.has(parent)) tops.set(parent, top);
      for (const entry of own) {
        tops.set(entry, top);
        if (!hits.has(entry)) this.hide(entry.element);
      }
    }

    [...hits].forEach(([entry, matches], place) => {
      const top = tops.get(entry.host ?? entry);
      if (!top) return;
      const element = entry.host ? this.admit(entry.element) : this.lift(entry.element);
      top.before(element);
      if (place < MAX_MARKED) this.marks.add(element, matches);
    });
    tops.forEach((top) => top.remove());
  }

  /** The page itself has moved this node, so its old place no longer counts. */
  release(node: Node): void {
    this.homes.get(node)?.remove();
    this.homes.delete(node);
  }

  /** Whether this is, or is inside, an item that was brought from another page. */
  isGuest(element: Element): boolean {
    return this.guests.has(element.closest('.w-dyn-item')!);
  }

  restore(): void {
    this.marks.clear();
    for (const element of this.hidden) element.removeAttribute(HIDDEN_ATTRIBUTE);
    for (const guest of this.guests) guest.remove();
    for (const [element, home] of this.homes) {
      if (element.parentNode === home.parentNode) home.before(element);
      home.remove();
    }
    this.hidden = [];
    this.guests.clear();
    this.homes.clear();
  }

  private hide(element: Element): void {
    element.setAttribute(HIDDEN_ATTRIBUTE, '');
    this.hidden.push(element);
  }

  private lift(element: Element): Element {
    if (!this.homes.has(element)) this.homes.set(element, element.parentNode!.insertBefore(new Comment(), element));
    return element;
  }

  private admit(item: Element): Element {
    if (!this.copies.has(item)) {
      const copy = document.importNode(item, true);
      // Webflow's interactions start items out invisible, and would never reveal one that came later.
      for (const element of [copy, ...copy.querySelectorAll('*')] as HTMLElement[]) {
        if (element.style?.opacity === '0') element.style.opacity = element.style.transform = '';
      }
      this.copies.set(item, copy);
    }
    this.guests.add(this.copies.get(item)!);
    return this.copies.get(item)!;
  }
}
