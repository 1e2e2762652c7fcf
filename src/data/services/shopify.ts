import { htmlText } from '../html-text.js';
import { dig, isItemList, type Item, type Service } from './service.js';

interface Reply {
  products: Item[];
}

/** As in `/fr/products.json` and `/en-ca/collections/sale/products.json`. */
const LOCALE = /^\/[a-z]{2}(-\w{2,4})?(?=\/)/i;

export const shopify: Service<Reply> = {
  name: 'Shopify',
  accessAdvice: 'The store may have a password, or may block products.json. Search an export of its products instead.',
  endsWithEmptyPage: true,
  maxRecords: 25_000,

  recognises(reply): reply is Reply {
    const products = dig(reply, 'products');
    return (
      isItemList(products) &&
      products.every((product) => 'handle' in product && 'body_html' in product && Array.isArray(product.variants))
    );
  },

  start(query) {
    // The largest size, and one that ends a page exactly at `maxRecords`, past which a request is refused.
    query.set('limit', '250');
    query.set('page', '1');
  },

  page: ({ products }, query) => ({
    items: products,
    next: products.length ? { page: String(Number(query.get('page')) + 1) } : undefined,
  }),

  toRecord: (product, url) => ({
    ...product,
    body_html: htmlText(String(product.body_html ?? '')),
    url: `${url?.origin ?? ''}${LOCALE.exec(url?.pathname ?? '')?.[0] ?? ''}/products/${encodeURIComponent(String(product.handle))}`,
    image: dig(product, 'images', 0, 'src'),
    price: dig(product, 'variants', 0, 'price'),
  }),
};
