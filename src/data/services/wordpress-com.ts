import { htmlText } from '../html-text.js';
import { dig, isItem, isItemList, setPageSize, type Item, type Service } from './service.js';

type Reply = Item & { found: number };

/** A reply names its list for what it holds: `posts`, `categories`, `tags`. */
const itemsOf = (reply: unknown): Item[] | undefined => Object.values(reply ?? {}).find(isItemList);
const textOf = (html: unknown): string | undefined => (typeof html === 'string' ? htmlText(html) : undefined);
/** Terms are keyed by their names. */
const namesOf = (terms: unknown): string[] | undefined =>
  isItem(terms) ? Object.keys(terms).map(htmlText) : undefined;

/** WordPress.com's own API. Its `/wp/v2/` addresses answer as any WordPress does. */
export const wordpressCom: Service<Reply> = {
  name: 'WordPress.com',
  address: /\/rest\/v1\.\d\/sites\//,
  accessAdvice: 'Check the site in the address, and that it is public.',

  recognises: (reply): reply is Reply =>
    typeof dig(reply, 'found') === 'number' && !!itemsOf(reply)?.every((item) => 'ID' in item),

  start(query) {
    setPageSize(query, 'number', 100);
    query.set('page', '1');
    for (const name of ['offset', 'page_handle']) query.delete(name);
  },

  page(reply, query) {
    const items = itemsOf(reply)!;
    const page = Number(query.get('page') ?? 1);
    const hasMore = page * Number(query.get('number') ?? items.length) < reply.found;
    return { items, next: hasMore ? { page: String(page + 1) } : undefined, total: reply.found };
  },

  toRecord: (item) => ({
    ID: item.ID,
    title: textOf(item.title),
    name: textOf(item.name),
    slug: item.slug,
    URL: item.URL,
    date: item.date,
    excerpt: textOf(item.excerpt),
    content: textOf(item.content),
    description: textOf(item.description),
    author: isItem(item.author) ? { name: item.author.name } : undefined,
    categories: namesOf(item.categories),
    tags: namesOf(item.tags),
    featured_image: item.featured_image,
  }),
};
