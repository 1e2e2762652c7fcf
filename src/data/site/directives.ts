/** How the crawler names itself to a site. */
export const CRAWLER = 'fuzzy-mini-sdk';
/** A crawler's name, as against a directive that takes a value. */
const ADDRESSEE = /^\s*(?!max-|unavailable_after)([\w-]+)\s*:/;

export interface Directives {
  isIndexed: boolean;
  isFollowed: boolean;
}

/** What the robots tags and the `X-Robots-Tag` header of a page add up to. */
export function readDirectives(lists: string[]): Directives {
  const ours = new Set<string>();
  for (const list of lists) {
    let isForOthers = false;
    for (const part of list.toLowerCase().split(/[,;]/)) {
      const addressee = ADDRESSEE.exec(part)?.[1];
      if (addressee) isForOthers = addressee !== CRAWLER;
      const words = part.replace(ADDRESSEE, '').replace(/:\s*/g, ':').split(/\s+/);
      // Two headers arrive as one list, so a later `noindex` may be for all. It is safer to take it so.
      for (const word of words) if (!isForOthers || (!addressee && word === 'noindex')) ours.add(word);
    }
  }
  const has = (word: string): boolean => ours.has(word) || ours.has('none');
  return { isIndexed: !has('noindex'), isFollowed: !has('nofollow') };
}
