import type { Match } from '../../engine/types.js';

/** Pages style it as `::highlight(fuzzy-match)`. */
export const HIGHLIGHT_NAME = 'fuzzy-match';

const squeezed = (text: string): string => text.replace(/\s/g, '');

function textNodesIn(element: Element): Text[] {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  return nodes.filter(({ data }) => data.trim());
}

/** A field is made of whole text nodes in their order, though others may stand between them. */
function nodesSpelling(text: string, nodes: Text[]): Text[] {
  for (let start = 0; start < nodes.length; start++) {
    let rest = squeezed(text);
    if (!rest.startsWith(squeezed(nodes[start].data))) continue;
    const used = nodes.slice(start).filter(({ data }) => {
      const piece = squeezed(data);
      const fits = rest.startsWith(piece);
      if (fits) rest = rest.slice(piece.length);
      return fits;
    });
    if (!rest) return used;
  }
  return [];
}

/** Where a hit's matches are in the element that it was read from. */
function rangesIn(element: Element, matches: Match[]): Range[] {
  const nodes = textNodesIn(element);
  return matches.flatMap(({ text, ranges }) => {
    const places = nodesSpelling(text, nodes).flatMap((node) =>
      [...node.data.matchAll(/\S/g)].map(({ index }) => ({ node, index })),
    );
    return ranges.flatMap(([start, end]) => {
      const first = places[squeezed(text.slice(0, start)).length];
      const last = places[squeezed(text.slice(0, end)).length - 1];
      if (!first || !last) return [];
      const range = new Range();
      range.setStart(first.node, first.index);
      range.setEnd(last.node, last.index + 1);
      return range;
    });
  });
}

/**
 * Brings matches into view in the page's own elements. The browser paints the highlights, so no node is added to
 * markup that a framework may own.
 */
export class Marks {
  private ranges: Range[] = [];
  /** Each `<details>` that was opened, with the name that would have let only one of them be. */
  private readonly opened = new Map<HTMLDetailsElement, string | null>();

  add(element: Element, matches: Match[]): void {
    const ranges = rangesIn(element, matches);
    for (const { startContainer } of ranges) this.reveal(startContainer.parentElement);
    // Older browsers filter without highlights.
    if (!CSS.highlights) return;
    if (!CSS.highlights.has(HIGHLIGHT_NAME)) CSS.highlights.set(HIGHLIGHT_NAME, new Highlight());
    for (const range of ranges) CSS.highlights.get(HIGHLIGHT_NAME)!.add(range);
    this.ranges.push(...ranges);
  }

  clear(): void {
    for (const range of this.ranges) CSS.highlights.get(HIGHLIGHT_NAME)?.delete(range);
    this.ranges = [];
    for (const details of this.opened.keys()) details.open = false;
    for (const [details, name] of this.opened) if (name !== null) details.setAttribute('name', name);
    this.opened.clear();
  }

  private reveal(element: Element | null): void {
    const details = element?.closest<HTMLDetailsElement>('details:not([open])');
    if (!details) return;
    this.opened.set(details, details.getAttribute('name'));
    details.removeAttribute('name');
    details.open = true;
    this.reveal(details);
  }
}
