import { FuzzyError } from '../../engine/errors.js';
import { isHeadingItem } from './sections.js';

const LISTS = 'ul, ol, tbody, .w-dyn-items';
/** What is an item even when it is the only one. */
const ITEMS = 'li, tr, .w-dyn-item, .w-dyn-item *';
/** Several of these side by side are items whatever their classes. Several `<div>`s may be the parts of one card. */
const SELF_CONTAINED = 'a, article, details, figure';
const NEVER_ITEMS =
  'script, style, template, br, hr, fuzzy-search, fuzzy-results, fuzzy-filter, fuzzy-sort, fuzzy-dialog, fuzzy-why, fuzzy-tuning-panel';
/** A child with this share of its parent's text, and unlike its siblings, is the list; they are its heading or footer. */
const MOST_TEXT = 2 / 3;

/** What `selector` matches, less the rows that a results tag draws in the page's own classes. */
export function findMatches(root: ParentNode, selector: string): Element[] {
  try {
    return [...root.querySelectorAll(selector)].filter((match) => !match.closest('fuzzy-results'));
  } catch {
    throw new FuzzyError(
      'bad-selector',
      `from="${selector}" is not a CSS selector. Write one like ".card" or "#list".`,
    );
  }
}

/** One element for each record. The matches may be the items themselves, or what holds them. */
export function findItems(matches: Element[]): Element[] {
  const items = matches.flatMap(
    (match) => listedItems(match) ?? (matches.length > 1 || match.matches(ITEMS) ? [match] : repeatedChildren(match)),
  );
  const found = [...new Set(items)].filter((item) => !isHeaderRow(item));
  // Where most items are no more than a heading, that is how the page writes its items.
  const others = found.filter((item) => !isHeadingItem(item));
  const [first] = found;
  return first && isHeadingItem(first) && others.length * 2 >= found.length ? others : found;
}

/** The items of a list, table or Webflow collection. */
function listedItems(element: Element): Element[] | undefined {
  if (element.matches('table')) return [...(element as HTMLTableElement).tBodies].flatMap(childrenOf);
  if (element.matches('.w-dyn-list')) return [...element.querySelectorAll(':scope > .w-dyn-items')].flatMap(childrenOf);
  return element.matches(LISTS) ? childrenOf(element) : undefined;
}

/** The cards in a container, looking through wrappers. With none, it is a card itself. */
function repeatedChildren(container: Element): Element[] {
  const children = childrenOf(container);
  const length = (element: Element): number => element.textContent.replace(/\s/g, '').length;
  const total = length(container);
  if (!total) return children;

  const sectioned = itemsUnderHeadings(container);
  if (sectioned.reduce((sum, item) => sum + length(item), 0) > total * MOST_TEXT) return sectioned;

  const body = children.find((child) => length(child) > total * MOST_TEXT);
  const isWrapper = body && !children.some((other) => other !== body && areAlike(other, body));
  if (isWrapper) {
    const inner = listedItems(body) ?? repeatedChildren(body);
    if (inner[0] !== body) return inner;
  }
  const cards = children.filter((child) => !child.matches('h1, h2, h3, h4, h5, h6, img'));
  const areParagraphs = cards.length < children.length && cards.every((card) => card.matches('p, span'));
  const repeats = cards.slice(1).some((card, at) => areAlike(card, cards[at]));
  return repeats && !areParagraphs ? cards : [container];
}

/** The questions of an FAQ however they are grouped, or the items of several lists that each follow a heading. */
function itemsUnderHeadings(container: Element): Element[] {
  const questions = [...container.querySelectorAll('details:not(:has(details))')];
  if (questions.length > 1) return questions;
  const lists = [
    ...container.querySelectorAll(
      ':scope > :is(h2, h3, h4) + :is(ul, ol, table), :scope > section > :is(h2, h3, h4) + :is(ul, ol, table)',
    ),
  ];
  return lists.length > 1 ? lists.flatMap((list) => listedItems(list)!) : [];
}

function areAlike(a: Element, b: Element): boolean {
  const sharesClass = a.className === b.className || [...a.classList].some((name) => b.classList.contains(name));
  return a.localName === b.localName && (sharesClass || a.matches(SELF_CONTAINED));
}

function childrenOf(parent: Element): Element[] {
  return [...parent.children].filter((child) => !child.matches(NEVER_ITEMS));
}

/** The row that names a table's columns: the last of its head, or else a first row of `<th>` cells. */
export function headerRow(table: HTMLTableElement): HTMLTableRowElement | undefined {
  const first = table.rows[0];
  return [...(table.tHead?.rows ?? [])].at(-1) ?? (first?.querySelector('td') ? undefined : first);
}

function isHeaderRow(item: Element): boolean {
  return item.matches('tr') && (item.matches('thead > *, tfoot > *') || !item.querySelector('td'));
}
