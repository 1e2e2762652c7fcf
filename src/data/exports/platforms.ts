import { WOO_VISIBILITY, type PlatformName } from './signs.js';

/** Every pattern for a column is tried as `Columns` does. */
export interface Platform {
  name: string;
  /** A row is hidden from visitors if one of these columns holds such a value. */
  hidden: [column: RegExp, value: RegExp][];
  /** Replaces `hidden` where this column has a value in some row. */
  ifFilled?: [column: RegExp, hidden: Platform['hidden']];
  /** Where the platform's own notation is replaced by what a visitor sees. */
  rewrites?: [column: RegExp, text: RegExp, replacement: string][];
  variants?: Variants;
}

/** How the rows of one product are found and joined. */
export interface Variants {
  title: RegExp;
  /** What identifies a product. With `parent`, several columns may; otherwise the first that has a value does. */
  key: RegExp;
  /** Where a variant names its product. Without it, the rows of a product share their key. */
  parent?: RegExp;
  /** Each row is a whole product, so the first does not speak for the others. */
  rowsAreEqual?: true;
  /** What a visitor might type to find a variant. The product gets the values of all its rows. */
  gathered: RegExp;
  /** A variant's code, where that column is taken for an id and so not searched. It is copied to `codes`. */
  code?: RegExp;
}

const YES = /^(true|yes|1([.,]0+)?|wahr|vrai|verdadero|verdadeiro)$/i;
/** A spreadsheet saves `false` in its own language. */
const NO = /^(false|no|0([.,]0+)?|falsch|faux|falso)$/i;
const EMPTY = /^$/;
/** What keeps a spreadsheet from reading a code as a number or formula. */
const APOSTROPHE = /^'(?=[\d=+@-])/;

const WEBFLOW_PUBLISHED = /^(published on|lastpublished)$/;
const WORDPRESS_UNPUBLISHED = /^(draft|auto-draft|pending|private|future|trash|inherit)$/i;
/** WooCommerce writes its headers in the shop's language. */
const WOO_PUBLISHED = /^(published|veröffentlicht|publié|publicado|pubblicato|gepubliceerd|公開済み|تم النشر|منشور)$/;

const WOOCOMMERCE: Platform = {
  name: 'WooCommerce',
  hidden: [
    // A draft is -1, which a spreadsheet may write in many ways, so all but a yes counts.
    [WOO_PUBLISHED, /^(?!(1([.,]0+)?|true|yes)?$)/i],
    // "catalog" is the setting "Shop only", which keeps a product out of the shop's own search.
    [WOO_VISIBILITY, /^(hidden|catalog)$/],
  ],
  rewrites: [
    [/descri|beschr|説明|وصف/, /\\n/g, '\n'],
    [/./, APOSTROPHE, ''],
  ],
  variants: {
    title: /^(name|nom|nombre|nome|naam|名前|الاسم)$/,
    key: /^(id|sku|artikelnummer|ugs|ref)$/,
    parent: /^(parent|übergeordnetes produkt|superior|ascendente|pai|genitore|hoofd|親|الأب)$/,
    gathered: /^(sku|artikelnummer|ugs|ref|gtin.*)$|\b(value s|wert e|valeur s|valor es|valores|waarde n)\b|の値/,
  },
};

export const PLATFORMS: Record<PlatformName, Platform> = {
  wix: {
    name: 'Wix',
    hidden: [[/^visible$/, NO]],
    rewrites: [
      [/^(productimageurl|media)$/, /(?<=^|;) *(?=[\w~.-]+(;|$))/g, 'https://static.wixstatic.com/media/'],
      [/^productoption(description|choices)/, /(#\w{3,8}|rgba?\([^()]*\)):/g, ''],
    ],
    variants: {
      title: /^name$/,
      key: /^handle(id)?$/,
      gathered: /^(sku|barcode|productoption(description|choices) ?\d)$/,
    },
  },
  shopify: {
    name: 'Shopify',
    hidden: [
      [/^status$/, /^(draft|archived|unlisted)$/i],
      [/^published( on online store)?$/, NO],
      [/^published at$/, EMPTY],
    ],
    rewrites: [
      [/^option1 value$/, /^Default Title$/, ''],
      [/sku|barcode/, APOSTROPHE, ''],
    ],
    variants: { title: /^title$/, key: /^(url )?handle$/, gathered: /^(option\d value|(variant )?(sku|barcodes?))$/ },
  },
  squarespace: {
    name: 'Squarespace',
    hidden: [[/^visible$/, NO]],
    variants: {
      title: /^title$/,
      key: /^product (id non editable|url)$/,
      gathered: /^(sku|gtin|mpn|option value \d)$/,
    },
  },
  wooCommerce: WOOCOMMERCE,
  trimmedWooCommerce: WOOCOMMERCE,
  wooCommerceApi: {
    name: 'WooCommerce',
    hidden: [
      [/^status$/, WORDPRESS_UNPUBLISHED],
      [/^catalog visibility$/, /^(hidden|catalog)$/],
    ],
  },
  webflow: {
    name: 'Webflow',
    hidden: [[/^(is)?(archived|draft)$/, YES]],
    // An item is live once it has been published, even if a draft of its next version is waiting.
    ifFilled: [
      WEBFLOW_PUBLISHED,
      [
        [/^(is)?archived$/, YES],
        [WEBFLOW_PUBLISHED, EMPTY],
      ],
    ],
    variants: {
      title: /^product name$/,
      key: /^product handle$/,
      rowsAreEqual: true,
      gathered: /^(option\d value|variant sku)$/,
    },
  },
  productFeed: {
    name: 'the product feed',
    hidden: [
      [/^(status|visibility)$/, /^(archived|staging|hidden|draft)$/i],
      [/^pause$/, /^all$/i],
    ],
    variants: {
      title: /^title$/,
      key: /^item group id$/,
      rowsAreEqual: true,
      gathered: /^(codes|colou?r|size|material|pattern|gtin|mpn)$/,
      code: /^id$/,
    },
  },
  wordpress: {
    name: 'WordPress',
    hidden: [
      [/^(post )?status$/, WORDPRESS_UNPUBLISHED],
      [/^post password$/, /./],
    ],
  },
  strapi: {
    name: 'Strapi',
    hidden: [[/^(attributes )?publishedat$/, EMPTY]],
  },
};
