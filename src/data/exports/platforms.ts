import * as yesNo from '../../engine/columns/yes-no.js';
import type { Item } from '../json.js';
import { ghostPosts } from './ghost.js';
import { bigCommerceGroups, magentoCategories, magentoGroups } from './shop-groups.js';
import { WOO_VISIBILITY, type PlatformName } from './signs.js';
import type { Variants } from './variants.js';
import { NOT_A_PAGE, publicContent } from './wordpress-content.js';

/** Every pattern for a column is tried as `Columns` does. */
export interface Platform {
  name: string;
  /** Gives the rows, where the export is not yet a table of them. */
  prepare?(records: Item[], warnings: string[]): Item[];
  /** A row is hidden from visitors if one of these columns holds such a value. */
  hidden: [column: RegExp, value: RegExp][];
  /** Replaces `hidden` where this column has a value in some row. */
  ifFilled?: [column: RegExp, hidden: Platform['hidden']];
  /** Where the platform's own notation is replaced by what a visitor sees. */
  rewrites?: [column: RegExp, text: RegExp, replacement: string | ((text: string) => string)][];
  variants?: Variants;
}

/** A spreadsheet saves `false` in its own language, and may give 0 decimals. */
const YES = new RegExp(`^(${yesNo.YES.join('|')}|1[.,]0+)$`, 'i');
const NO = new RegExp(`^(${yesNo.NO.join('|')}|0[.,]0+)$`, 'i');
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
      [/^post type$/, NOT_A_PAGE],
    ],
    rewrites: [[/^(post )?(content|excerpt)$/, /^[^]+/, (html) => publicContent(html).html]],
  },
  strapi: {
    name: 'Strapi',
    hidden: [[/^(attributes )?publishedat$/, EMPTY]],
  },
  sanity: { name: 'Sanity', hidden: [[/^id$/, /^(drafts|versions)\./]] },
  contentful: {
    name: 'Contentful',
    hidden: [
      [/^sys publishedcounter$/, /^0$/],
      [/^sys (publishedversion|publishedat)$/, EMPTY],
    ],
  },
  bigCommerce: {
    name: 'BigCommerce',
    hidden: [[/^(is|product) visible$/, NO]],
    rewrites: [
      // `Type=Swatch|Name=Colour|Value=Green[#0f0]`, several of which may follow one another with nothing between.
      [/^options$/, /Type=[^|=]*\|Name=[^|=]*\|Value=|\[[^[\]]*\]/g, ', '],
    ],
    variants: { group: bigCommerceGroups, gathered: /^(sku|product code sku|options|(product )?upc ean)$/ },
  },
  magento: {
    name: 'Magento',
    hidden: [
      [/^product online$/, /^[02]([.,]0+)?$/],
      // As in WooCommerce, "Catalog" alone keeps a product out of the shop's own search.
      [/^visibility$/, /^(not visible individually|catalog)$/i],
    ],
    rewrites: [
      [/^(base|small|thumbnail|swatch) image$/, /^no_selection$/, ''],
      [/^(base|small|thumbnail|swatch) image$/, /^(?=\/.\/.\/)/, '/media/catalog/product'],
      [/^attribute set code$/, /^Default$/, ''],
      [/^categories$/, /^Default Category.*/, magentoCategories],
    ],
    variants: { group: magentoGroups, gathered: /^sku$/ },
  },
  etsy: {
    name: 'Etsy',
    hidden: [],
    rewrites: [
      [/^variation \d type$/, /^Custom Property$/, ''],
      [/^(tags|materials)$/, /_/g, ' '],
    ],
  },
  substack: {
    name: 'Substack',
    // A post's id ends in the last part of its address.
    prepare: (posts) => posts.map((post) => ({ ...post, slug: String(post.post_id ?? '').replace(/^\d+\.?/, '') })),
    hidden: [[/^is published$/, NO]],
  },
  ghost: { name: 'Ghost', prepare: ghostPosts, hidden: [[/^status$/, /^(?!published$)/]] },
};
