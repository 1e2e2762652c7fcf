import { DomHandler, isTag, isText, type AnyNode, type Document, type Element, type ParentNode } from 'domhandler';
import { Parser } from 'htmlparser2';
import { FuzzyError } from '../engine/errors.js';

/** Browsers stop nesting here too. It bounds the parser's work for each tag, and every walk of the tree. */
const MAX_DEPTH = 512;
const NOT_SHOWN = new Set(['template', 'svg', 'noscript']);

class ShallowHandler extends DomHandler {
  override onopentag(name: string, attributes: Record<string, string>): void {
    if (this.tagStack.length > MAX_DEPTH) {
      throw new FuzzyError(
        'too-deep',
        `Its tags are nested more than ${MAX_DEPTH} levels deep. Close those left open.`,
      );
    }
    super.onopentag(name, attributes);
  }
}

/** The parser reads no DTD, so it neither fetches nor expands an entity that a file declares. */
export function parseMarkup(text: string, kind: 'html' | 'xml'): Document {
  const options = { xmlMode: kind === 'xml' };
  const handler = new ShallowHandler(undefined, options);
  new Parser(handler, options).end(text);
  return handler.root;
}

/** The elements right inside `parent`, or those of them that have this name. */
export function childrenOf(parent: ParentNode | undefined, name?: string): Element[] {
  return parent?.children.filter(isTag).filter((child) => !name || child.name === name) ?? [];
}

export function textOf(node: AnyNode | undefined): string {
  if (!node) return '';
  if (isText(node)) return node.data;
  return 'children' in node
    ? node.children.map((child) => (isTag(child) ? ` ${textOf(child)} ` : textOf(child))).join('')
    : '';
}

/** The text of the first child with one of these names that has any. */
export function childText(parent: Element, ...names: string[]): string {
  return names.map((name) => textOf(childrenOf(parent, name)[0]).trim()).find(Boolean) ?? '';
}

export type Test = (element: Element) => boolean;

/** The outermost elements that pass, among those that a page shows. */
export function findAll(parent: ParentNode, test: Test, found: Element[] = []): Element[] {
  for (const child of parent.children) {
    if (!isTag(child) || NOT_SHOWN.has(child.name)) continue;
    if (test(child)) found.push(child);
    else findAll(child, test, found);
  }
  return found;
}
