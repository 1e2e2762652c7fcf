import robotsParser from 'robots-parser';
import { fetchPage } from '../data/site/fetch-page.js';
import { leaving } from '../data/site/list-pages.js';
import type { Robots } from '../data/site/types.js';
import { FuzzyError } from '../engine/errors.js';
import { PROGRAM } from './help.js';

export function parseRobots(origin: string, text: string): Robots {
  const rules = robotsParser(`${origin}/robots.txt`, text);
  return {
    allows: (url) => rules.isAllowed(url, PROGRAM) !== false,
    delay: (rules.getCrawlDelay(PROGRAM) ?? 0) * 1000,
    sitemaps: rules.getSitemaps(),
  };
}

/** A site with no robots.txt allows all. One that fails to give it allows nothing, as RFC 9309 says. */
export async function fetchRobots(origin: string, timeout?: number): Promise<Robots> {
  const reply = await fetchPage(`${origin}/robots.txt`, { timeout, forbids: leaving(origin) });
  if ('isPassing' in reply) {
    throw new FuzzyError('unreachable', `Could not read ${origin}/robots.txt: ${reply.skipped}. Try again later.`);
  }
  return parseRobots(origin, 'bytes' in reply ? new TextDecoder().decode(reply.bytes) : '');
}
