import { htmlText } from '../html-text.js';
import { dig, isItem, isItemList, setPageSize, type Item, type Service } from './service.js';

/** Fields that are the same for every post, or only for machines. Searched, "open" or "publish" would match all. */
const PLUMBING =
  /^(_links|_embedded|guid|class_list|template|format|type|taxonomy|.*_status|.*_gmt|yoast_head.*|add_to_cart|price_html|stock_availability|srcset|sizes)$/;
/** Terms, users and search results give these as bare strings, entities and all. */
const HTML_STRINGS = /^(title|name|description|short_description)$/;
const TERM_FIELDS: Record<string, string> = { category: 'categories', post_tag: 'tags' };

export const wordpress: Service<Item[]> = {
  name: 'WordPress',
  address: /\/wp(-json|\/v2)\/|[?&]rest_route=/,
  accessAdvice:
    'Check the address, and that no plugin blocks the REST API. With plain permalinks it is /?rest_route=/wp/v2/posts.',

  pageAdvice({ href }) {
    const [, site, route] = /^(.*)\/wp-json(\/[^?#]*)/.exec(href) ?? [];
    return route && `If the site has plain permalinks, use ${site}/?rest_route=${route}`;
  },

  recognises: (reply): reply is Item[] =>
    isItemList(reply) && Object.values(reply[0] ?? {}).some((value) => dig(value, 'rendered') !== undefined),

  // Tags and other terms hold no rendered markup.
  accepts: isItemList,

  start(query) {
    setPageSize(query, 'per_page', 100);
    query.set('page', '1');
    // WordPress would ignore the page's number.
    query.delete('offset');
    if (!query.has('_embed') && !query.has('_fields')) query.set('_embed', 'wp:featuredmedia,wp:term');
  },

  // A page past the end is an error, so the headers decide.
  page(items, query, headers) {
    const page = Number(query.get('page'));
    const hasMore = page < Number(headers.get('x-wp-totalpages')) || /rel="next"/.test(headers.get('link') ?? '');
    return { items, next: hasMore ? { page: String(page + 1) } : undefined, total: Number(headers.get('x-wp-total')) };
  },

  toRecord(post) {
    const media = dig(post, '_embedded', 'wp:featuredmedia', 0);
    const image = dig(media, 'media_details', 'sizes', 'medium', 'source_url') ?? dig(media, 'source_url');
    return { ...plainFields(post), ...termNames(post), ...(image ? { image } : {}), ...storePrice(post) };
  },
};

/** WooCommerce lists its categories, tags and pictures as small records of the same make. */
function plainFields(item: Item, depth = 0): Item {
  const fields = Object.entries(item)
    // A product's status is kept, since WooCommerce lists drafts to a key and they must be left out later.
    .filter(([name]) => !PLUMBING.test(name) && (name !== 'status' || 'catalog_visibility' in item))
    .map(([name, value]) => {
      const html = dig(value, 'rendered') ?? (HTML_STRINGS.test(name) ? value : undefined);
      if (typeof html === 'string') return [name, htmlText(html)];
      return [name, depth < 2 && isItemList(value) ? value.map((part) => plainFields(part, depth + 1)) : value];
    });
  return Object.fromEntries(fields);
}

/** The Store API counts in cents, and says how the shop writes its currency. */
function storePrice({ prices }: Item): Item {
  if (!isItem(prices) || !prices.price) return {};
  const { currency_minor_unit: unit, currency_prefix: prefix = '', currency_suffix: suffix = '' } = prices;
  const decimals = [0, 1, 3, 4].includes(unit as number) ? (unit as number) : 2;
  const amount = (Number(prices.price) / 10 ** decimals).toFixed(decimals);
  return {
    price: htmlText(`${prefix}${amount.replace('.', String(prices.currency_decimal_separator ?? '.'))}${suffix}`),
  };
}

/** Names in place of the ids of a post's categories, tags and other terms. */
function termNames(post: Item): Item {
  const names = new Map<string, string[]>();
  for (const term of [dig(post, '_embedded', 'wp:term')].flat(2).filter(isItem)) {
    if (typeof term.taxonomy !== 'string' || typeof term.name !== 'string') continue;
    const field = Object.hasOwn(TERM_FIELDS, term.taxonomy) ? TERM_FIELDS[term.taxonomy] : term.taxonomy;
    if (!names.has(field)) names.set(field, []);
    names.get(field)!.push(htmlText(term.name));
  }
  return Object.fromEntries(names);
}
