import type { Element } from 'domhandler';
import { htmlText } from '../html-text.js';
import type { Item } from '../json.js';
import { childrenOf, childText, textOf } from '../markup.js';
import { dayOf, firstPicture, withValues } from './feeds.js';

/** What WordPress and common plugins store as posts, though no visitor opens them: menus, templates, orders, forms. */
const NOT_A_PAGE =
  /^(attachment|nav_menu_item|revision|custom_css|customize_changeset|oembed_cache|user_request|feedback|product_variation|elementor_.*|(wp|wpcf7|shop|flamingo|et)_.*|acf-.*|wpforms.*)$/;
/** `[caption id="1"]`, `[/caption]` and `[vc_row]`, but not `[sic]`. */
const SHORTCODE = /\[(\/[\w-]+|[a-z]+_[\w-]*|[\w-]+ [\w-]+=[^[\]]*)\]/g;

/** The published posts and pages of a WordPress export (WXR). Comments and custom fields are not read. */
export function wordpressRecords(items: Element[], warnings: string[]): Item[] {
  const attachments = new Map(
    items.map((item) => [childText(item, 'wp:post_id'), childText(item, 'wp:attachment_url')]),
  );
  const pages = items.filter((item) => !NOT_A_PAGE.test(childText(item, 'wp:post_type')));
  const shown = pages.filter(isPublic);
  if (shown.length < pages.length) {
    warnings.push(
      `Draft, private and hidden items of this WordPress export were left out: ${pages.length - shown.length}.`,
    );
  }
  if (pages.length < items.length) {
    warnings.push(`Media, menus and other items that are not pages were left out: ${items.length - pages.length}.`);
  }
  return shown.map((item) => {
    const html = childText(item, 'content:encoded');
    const thumbnail = childrenOf(item, 'wp:postmeta').find(
      (meta) => childText(meta, 'wp:meta_key') === '_thumbnail_id',
    );
    return withValues({
      id: childText(item, 'wp:post_id'),
      title: htmlText(childText(item, 'title')),
      link: childText(item, 'link'),
      excerpt: htmlText(childText(item, 'excerpt:encoded')),
      content: htmlText(html.replace(SHORTCODE, ' ')),
      categories: terms(item, /^category$|_cat$/),
      tags: terms(item, /_tag$/),
      date: dayOf(childText(item, 'wp:post_date', 'pubDate')),
      image: (thumbnail && attachments.get(childText(thumbnail, 'wp:meta_value'))) || firstPicture(html),
    });
  });
}

function isPublic(item: Element): boolean {
  return (
    childText(item, 'wp:status') === 'publish' &&
    !childText(item, 'wp:post_password') &&
    !terms(item, /^product_visibility$/).includes('exclude-from-search')
  );
}

function terms(item: Element, taxonomy: RegExp): string[] {
  return childrenOf(item, 'category')
    .filter(({ attribs: { domain = 'category' } }) => taxonomy.test(domain))
    .map((term) => htmlText(textOf(term)));
}
