import robotsParser from 'robots-parser';
import { CRAWLER } from '../data/site/directives.js';
import { fetchPage } from '../data/site/fetch-page.js';
import type { Robots } from '../data/site/types.js';
import { FuzzyError } from '../engine/errors.js';

export function parseRobots(origin: string, text: string): Robots {
  const rules = robotsParser(`${origin}/robots.txt`, text);
  return {
    allows: (url) => rules.isAllowed(url, CRAWLER) !== false,
    delay: (rules.getCrawlDelay(CRAWLER) ?? 0) * 1000,
    sitemaps: rules.getSitemaps(),
  };
}

/** A site with no robots.txt allows all, and one that fails to give it nothing. It may redirect to any host. */
export async function fetchRobots(origin: string, timeout?: number): Promise<Robots> {
  const reply = await fetchPage(`${origin}/robots.txt`, { timeout });
  if ('isPassing' in reply) {
    throw new FuzzyError('unreachable', `Could not read ${origin}/robots.txt: ${reply.skipped}. Try again later.`);
  }
  return parseRobots(origin, 'bytes' in reply ? new TextDecoder().decode(reply.bytes) : '');
}
