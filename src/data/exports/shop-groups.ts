// Shops whose rows of one product share no key. Each function gives a product's rows, with its own row first.

import type { Item } from '../json.js';
import type { Columns } from './signs.js';
import { textOf } from './variants.js';

/** BigCommerce lists a product's variants and pictures under it. Its main picture is put before the others. */
export function bigCommerceGroups(rows: Item[], columns: Columns): Item[][] {
  const [kind] = columns(/^item( type)?$/);
  const [isThumbnail] = columns(/^image is thumbnail$/);
  const groups: Item[][] = [];
  for (const row of rows) {
    const group = groups.at(-1);
    if (!group || !/^(variant|sku|rule|image|video)$/i.test(textOf(row, kind))) groups.push([row]);
    else if (/^true$/i.test(textOf(row, isThumbnail))) group.splice(1, 0, row);
    else group.push(row);
  }
  return groups;
}

/** Magento repeats a product for each store view, and names its variants as `sku=A-1,color=Red|sku=A-2,…`. */
export function magentoGroups(rows: Item[], columns: Columns): Item[][] {
  const [[sku], [view], [visibility], [variations]] = [
    /^sku$/,
    /^store view code$/,
    /^visibility$/,
    /^configurable variations$/,
  ].map(columns);
  const products = new Map<unknown, Item>();
  for (const row of rows) {
    const key = textOf(row, sku) || row;
    if (!products.has(key) || !textOf(row, view)) products.set(key, row);
  }

  const joined = new Set<Item>();
  const groups = [...products.values()].map((product) => {
    const pairs = [...textOf(product, variations).matchAll(/([^=,|]+)=([^,|]*)/g)];
    if (!pairs.length) return [product];
    const values = (isSku: boolean): string[] =>
      pairs.filter(([, name]) => (name === 'sku') === isSku).map(([, , value]) => value);
    const variants = values(true)
      .flatMap<Item>((code) => products.get(code) ?? [])
      .filter((variant) => /^not visible/i.test(textOf(variant, visibility)));
    for (const variant of variants) joined.add(variant);
    // A variant has no page of its own, but is shown on its product's.
    return [
      { ...product, [variations]: [...new Set(values(false))].join(', ') },
      ...variants.map((variant) => ({ ...variant, [visibility]: '' })),
    ];
  });
  return groups.filter(([product]) => !joined.has(product));
}

/** `Default Category/Men/Tops,Default Category/Sale` as `Men > Tops, Sale`. No shop shows the root. */
export function magentoCategories(text: string): string {
  const paths = text.split(',').map((path) => path.split('/').slice(1).join(' > '));
  return paths.filter(Boolean).join(', ');
}
