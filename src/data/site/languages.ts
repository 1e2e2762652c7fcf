import { isPage } from './is-page.js';
import type { PageRecord } from './types.js';

export const languageTag = (text = ''): string => text.trim().toLowerCase().replaceAll('_', '-');
export const primaryOf = (tag: string): string => tag.split('-')[0];

/** With what it leaves unsaid: `zh-HK` is written in traditional characters, as `zh-TW` is. */
function inFull(tag: string): Partial<Intl.Locale> {
  try {
    return new Intl.Locale(tag).maximize();
  } catch {
    return {};
  }
}

/** The values of `lang` to search, where a site has pages in the visitor's language and in others. */
export function siteLanguage(records: readonly unknown[], language?: string): string[] | undefined {
  if (!isPage(records[0])) return undefined;
  const pages = records as PageRecord[];
  const wanted = languageTag(language);
  const tags = [...new Set(pages.map(({ lang }) => lang ?? '').filter(Boolean))];
  const variants = tags.filter((tag) => primaryOf(tag) === primaryOf(wanted));
  if (tags.length < 2 || !variants.length) return undefined;

  const { script, region } = inFull(wanted);
  const likeness = (tag: string): number =>
    8 * Number(tag === wanted) +
    4 * Number(inFull(tag).script === script) +
    2 * Number(inFull(tag).region === region) +
    Number(!tag.includes('-'));
  const [own, ...others] = variants.sort((a, b) => likeness(b) - likeness(a));
  // A blog in `en` beside a shop in `en-GB` is one site, unless the one repeats the other's pages.
  const isSameSite = (tag: string): boolean =>
    [tag, own].includes(primaryOf(own)) && inFull(tag).script === inFull(own).script && !areParallel(pages, tag, own);
  return [own, ...others.filter(isSameSite), ''];
}

function areParallel(pages: PageRecord[], one: string, other: string): boolean {
  const namesIn = (tag: string): string[] =>
    pages
      .filter(({ lang }) => lang === tag)
      .flatMap(({ title, url }) => [title, url.replace(/^(\w+:\/\/[^/]*)?(\/[a-z]{2}([-_]\w+)?(?=\/))?/i, '')]);
  const names = new Set(namesIn(one));
  return namesIn(other).some((name) => names.has(name));
}

/** A site's pages in the visitor's language, with those that name none. Any other records stay as they are. */
export function inLanguage(records: unknown[], language?: string): unknown[] {
  const tags = siteLanguage(records, language);
  return tags ? records.filter((page) => tags.includes((page as PageRecord).lang ?? '')) : records;
}
