import type { Element } from 'domhandler';
import { NOT_A_PAGE, publicContent } from '../exports/wordpress-content.js';
import { htmlText } from '../html-text.js';
import type { Item } from '../json.js';
import { childrenOf, childText, textOf } from '../markup.js';
import { dayOf, firstPicture, withValues } from './feeds.js';

/** Types that sites make in order to show them, with or without their plugin's prefix. */
const PUBLIC_TYPE =
  /^(post|page|)$|(^|[_-])(product|download|event|portfolio|project|recipe|article|news|doc|kb|faq|course|book|podcast|episode|sermon|service|property|listing|location|gallery|video|team)s?$/;
/** Custom fields in which membership plugins lock a whole post, and the values that do. */
const LOCKS: [key: RegExp, value: RegExp][] = [
  [/^(_wpmem_block|_is_paid|_llms_is_restricted)$/, /^(1|2|yes|on)$/],
  [
    /^(_members_access_role|rcp_subscription_level|rcp_access_level|groups-read|pms-content-restrict-.*)$/,
    /^(?!(0|all|none|default)?$)/i,
  ],
  [/^um_content_restriction$/, /"_um_accessible";(i:|s:1:")2/],
  [/^_jetpack_newsletter_access$/, /subscribers/],
];

const typeOf = (item: Element): string => childText(item, 'wp:post_type');
const customFields = (item: Element): [key: string, value: string][] =>
  childrenOf(item, 'wp:postmeta').map((meta) => [childText(meta, 'wp:meta_key'), childText(meta, 'wp:meta_value')]);
const customField = (item: Element, key: string): string | undefined =>
  customFields(item).find(([name]) => name === key)?.[1];

/** The published posts and pages of a WordPress export (WXR). Comments and custom fields are not read. */
export function wordpressRecords(items: Element[], warnings: string[]): Item[] {
  const note = (count: number, what: string, advice = ''): unknown =>
    count && warnings.push(`${what} were left out: ${count}.${advice && ` ${advice}`}`);
  const pages = items.filter((item) => !NOT_A_PAGE.test(typeOf(item)) && !hasNoAddress(item));
  const published = pages.filter(isPublished);
  const types = publicTypes(published, items);
  const shown = published.filter((item) => types.has(typeOf(item)));
  const otherTypes = [...new Set(published.map(typeOf))].filter((type) => !types.has(type));
  const contents = shown.map((item) => publicContent(childText(item, 'content:encoded')));

  note(
    pages.length - published.length,
    'Draft, private and hidden items of this WordPress export',
    'To include one, publish it for everyone and export again.',
  );
  note(items.length - pages.length, 'Media, menus and other items that are not pages');
  note(
    published.length - shown.length,
    `Items of types that may not be public (${otherTypes.join(', ')})`,
    'To include a type, put one of its items in a menu, or export that type alone.',
  );
  note(
    contents.filter(({ isCut }) => isCut).length,
    'The hidden blocks and members-only passages of some posts',
    'To include one, show it to everyone and export again.',
  );

  const attachments = new Map<string | undefined, string>(
    items.map((item) => [childText(item, 'wp:post_id'), childText(item, 'wp:attachment_url')]),
  );
  return shown.map((item, at) =>
    withValues({
      id: childText(item, 'wp:post_id'),
      title: htmlText(childText(item, 'title')),
      link: childText(item, 'link'),
      excerpt: htmlText(publicContent(childText(item, 'excerpt:encoded')).html),
      content: htmlText(contents[at].html),
      categories: terms(item, /^category$|_cat$/),
      tags: terms(item, /_tag$/),
      date: dayOf(childText(item, 'wp:post_date', 'pubDate')),
      image: attachments.get(customField(item, '_thumbnail_id')) || firstPicture(contents[at].html),
    }),
  );
}

/** WordPress gives such a link to a published item only if its type has neither an address nor a query of its own. */
function hasNoAddress(item: Element): boolean {
  return childText(item, 'wp:status') === 'publish' && /[?&]post_type=/.test(childText(item, 'link'));
}

function isPublished(item: Element): boolean {
  return (
    childText(item, 'wp:status') === 'publish' &&
    !childText(item, 'wp:post_password') &&
    !terms(item, /^product_visibility$/).includes('exclude-from-search') &&
    !customFields(item).some(([name, text]) => LOCKS.some(([key, value]) => key.test(name) && value.test(text)))
  );
}

/** An export does not say which types are public, and a private one may have addresses that look like any other. */
function publicTypes(published: Element[], items: Element[]): Set<string> {
  const types = new Set(published.map(typeOf));
  const wasChosen = new Set(items.map(typeOf).filter((type) => type !== 'attachment')).size === 1;
  const inMenus = new Set(items.map((item) => customField(item, '_menu_item_object')));
  return new Set([...types].filter((type) => wasChosen || PUBLIC_TYPE.test(type) || inMenus.has(type)));
}

function terms(item: Element, taxonomy: RegExp): string[] {
  return childrenOf(item, 'category')
    .filter(({ attribs: { domain = 'category' } }) => taxonomy.test(domain))
    .map((term) => htmlText(textOf(term)));
}
