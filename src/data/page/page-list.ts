import { Arrangement, type Hits } from './arrangement.js';
import { findMatches } from './find-items.js';
import { readEntries, type Entry } from './read-page.js';

/** A script that builds a list makes many changes in a row. */
const SETTLE_MS = 60;
const WATCHED = { subtree: true, childList: true, characterData: true, attributeFilter: ['href', 'src'] };

/** The elements that a selector names: reads them, arranges them, and tells when the page itself changes them. */
export class PageList {
  private readonly arrangement = new Arrangement();
  private readonly observer = new MutationObserver((mutations) => this.note(mutations));
  private shown?: [entries: Entry[], hits: Hits];
  private matches = new Set<Node>();
  /** A change inside one of these may change a record. */
  private scopes = new Set<Node>();
  private isTouched = false;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly root: ParentNode,
    readonly selector: string,
    private readonly changed: () => void,
  ) {
    this.observer.observe(root, WATCHED);
  }

  /** The entries in the page's own order, even while hits are shown. */
  read(): Entry[] {
    return this.quietly(() => {
      this.arrangement.restore();
      try {
        this.scopes = this.matches = new Set(findMatches(this.root, this.selector));
        const entries = readEntries(this.root, this.selector);
        this.scopes = new Set([...this.matches, ...entries.map(({ element }) => element)]);
        return entries;
      } finally {
        if (this.shown) this.arrangement.show(...this.shown);
      }
    });
  }

  show(entries: Entry[], hits: Hits): void {
    this.shown = [entries, hits];
    this.quietly(() => this.arrangement.show(entries, hits));
  }

  restore(): void {
    this.shown = undefined;
    this.quietly(() => this.arrangement.restore());
  }

  dispose(): void {
    this.restore();
    this.observer.disconnect();
    clearTimeout(this.timer);
  }

  /** Does something whose changes to the page are ours, and so are not news. */
  private quietly<Result>(act: () => Result): Result {
    this.note(this.observer.takeRecords());
    try {
      return act();
    } finally {
      this.observer.takeRecords();
    }
  }

  private note(mutations: MutationRecord[]): void {
    for (const { target, addedNodes, removedNodes } of mutations) {
      addedNodes.forEach((node) => this.arrangement.release(node));
      this.isTouched ||= [target, ...removedNodes].some((node) => this.isInScope(node));
    }
    if (mutations.length) this.timer ??= setTimeout(() => this.settle(), SETTLE_MS);
  }

  private isInScope(node: Node | null): boolean {
    while (node && !this.scopes.has(node)) node = node.parentNode;
    return node !== null;
  }

  /** A clock or a carousel elsewhere on the page costs one selector look-up, not a reading of every item. */
  private settle(): void {
    const { isTouched } = this;
    this.timer = undefined;
    this.isTouched = false;
    if (isTouched || this.hasOtherMatches()) this.changed();
  }

  private hasOtherMatches(): boolean {
    try {
      const matches = findMatches(this.root, this.selector).filter((match) => !this.arrangement.isGuest(match));
      return matches.length !== this.matches.size || matches.some((match) => !this.matches.has(match));
    } catch {
      // Reading has reported the bad selector already.
      return false;
    }
  }
}
