import type { Hit, Match } from '../../engine/types.js';
import type { Search } from '../../hub/search.js';
import { askAside } from '../filter/refinement.js';

const MOST_OFFERED = 3;
/** Completions are read from this many hits. */
const HITS_READ = 20;
/** Two words in a row are a phrase if they stand in a text this short, such as a title. */
const LONGEST_NAME = 80;
/** Shorter words, such as "of" and "the", end no phrase. */
const SHORTEST_SEQUEL = 4;
const WORD = /^[\p{L}\p{M}\p{N}'’]*/u;

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The ways in which a text goes on from a marked word that begins as `typed` does: to its end, and one word further. */
function sequelsIn({ text, ranges }: Match, typed: string): string[] {
  return ranges.flatMap(([from, to]) =>
    [...text.slice(from, to).matchAll(/\S+/g)].flatMap(({ index }) => {
      const start = from + index;
      const [word] = WORD.exec(text.slice(start))!;
      if (!plain(word).startsWith(typed) || /\p{L}/u.test(text[start - 1] ?? '')) return [];
      const end = start + word.length;
      const [next] = text[end] === ' ' && text.length <= LONGEST_NAME ? WORD.exec(text.slice(end + 1))! : [''];
      return next.length < SHORTEST_SEQUEL ? word : [word, `${word} ${next}`];
    }),
  );
}

/** Longer queries that begin as this one does, by how many of the hits have them. */
export function completionsIn(hits: Hit[], query: string): string[] {
  const words = query.trim().toLowerCase().split(/\s+/);
  const typed = plain(words.pop()!);
  const votes = new Map<string, number>();
  for (const { matches, partial } of hits) {
    const sequels = partial ? [] : matches.flatMap((match) => sequelsIn(match, typed));
    for (const sequel of new Set(sequels.map((text) => text.toLowerCase()))) {
      const isNew = plain(sequel) !== typed && !sequel.split(' ').some((word) => words.includes(word));
      // After a space, the last word is finished.
      if (isNew && (!/\s$/.test(query) || plain(sequel).startsWith(`${typed} `)))
        votes.set(sequel, (votes.get(sequel) ?? 0) + 1);
    }
  }
  return [...votes].sort((a, b) => b[1] - a[1]).map(([sequel]) => [...words, sequel].join(' '));
}

/** Completions of the current query, `known` ones first. Each has been tried, under the visitor's filters. */
export async function findCompletions(search: Search, known: string[], signal: AbortSignal): Promise<string[]> {
  const { query, filters = {} } = search.request;
  const { hits } = await askAside(search, query, filters, { maxResults: HITS_READ }, signal);
  const begun = plain(query.trimStart());
  const fitting = known.filter((text) => plain(text).startsWith(begun) && plain(text) !== begun.trim());
  const candidates = [...fitting, ...completionsIn(hits, query)].map((text) => text.toLowerCase());
  // "Teapots" finds nothing that "teapot" does not.
  const distinct = [...new Set(candidates)].filter(
    (text) => !(text.endsWith('s') && candidates.includes(text.slice(0, -1))),
  );
  const tried = distinct.slice(0, MOST_OFFERED);
  const results = await Promise.all(tried.map((text) => askAside(search, text, filters, { maxResults: 1 }, signal)));
  return tried.filter((_, at) => results[at].total && !results[at].partial);
}
