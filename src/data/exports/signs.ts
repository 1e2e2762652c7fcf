import { listFields } from '../../engine/fields.js';

const SAMPLE_SIZE = 100;
/** WooCommerce writes its headers in the shop's language. */
export const WOO_VISIBILITY = /^(visib|sichtb|zichtb).* [ck]at[aá]log|^katalogsicht|^カタログ|الكتالوج/;

/**
 * A platform's export has a column that matches each of its patterns, and an ordinary table does not. The first
 * platform that fits is taken. They stand apart from the rules in platforms.ts, which only the add-on carries.
 */
const SIGNS = {
  wix: [/^handle(id)?$/, /^fieldtype$/],
  shopify: [/^(url )?handle$/, /^(title|body html|option1 value)$/, /^(body|option1|variant|vendor|published|status)/],
  squarespace: [/non editable$|^hosted image urls?$/, /^title$/],
  wooCommerce: [WOO_VISIBILITY],
  trimmedWooCommerce: [/^(regular price|is featured|attribute 1 value s)$/, /^(published|parent)$/],
  wooCommerceApi: [/^catalog visibility$/],
  webflow: [/^(products )?collection id$|^is(draft|archived)$|^cid$/, /draft$|archived$|^published on$|handle$/],
  productFeed: [/^image link$/, /^id$/, /^(item group id|availability|pause)$/],
  wordpress: [/^post (type|status)$/, /^(post )?(status|password)$/],
  strapi: [/^(attributes publishedat|documentid)$/, /publishedat$/],
  sanity: [/^rev$/, /^createdat$/],
  contentful: [/^sys publishedcounter$/],
  bigCommerce: [/^item( type)?$/, /^(is|product) visible$|^product code sku$|^internal image/, /^(product )?name$/],
  magento: [/^(product online|attribute set code)$/],
  etsy: [/^currency code$/, /^image1$/],
  substack: [/^post id$/, /^is published$/],
  ghost: [/^meta exported on$/],
};

export type PlatformName = keyof typeof SIGNS;

/** The fields whose names match a pattern, when in lower case and with single spaces for `_` and the like. */
export type Columns = (pattern: RegExp) => string[];

export function columnFinder(records: unknown[], sampleSize = SAMPLE_SIZE): Columns {
  const names = listFields(records.slice(0, sampleSize)).map((field) => {
    const words = field
      .toLowerCase()
      .normalize()
      .replace(/[^\p{L}\p{N}]+/gu, ' ');
    return [field, words.trim()];
  });
  return (pattern) => names.filter(([, words]) => pattern.test(words)).map(([field]) => field);
}

export function platformOf(columns: Columns): PlatformName | undefined {
  return (Object.keys(SIGNS) as PlatformName[]).find((name) => SIGNS[name].every((sign) => columns(sign).length));
}
