import type { Item } from '../json.js';
import type { Columns } from './signs.js';

/** How the rows of one product are found and joined. */
export interface Variants {
  /** Finds them where no `key` does. */
  group?(rows: Item[], columns: Columns): Item[][];
  title?: RegExp;
  /** What identifies a product. With `parent`, several columns may; otherwise the first that has a value does. */
  key?: RegExp;
  /** Where a variant names its product. Without it, the rows of a product share their key. */
  parent?: RegExp;
  /** Each row is a whole product, so the first does not speak for the others. */
  rowsAreEqual?: true;
  /** What a visitor might type to find a variant. The product gets the values of all its rows. */
  gathered: RegExp;
  /** A variant's code, where that column is taken for an id and so not searched. It is copied to `codes`. */
  code?: RegExp;
}

/** A product that has no value in one of these groups of columns takes those of its first variant that has. */
const INHERITED = [
  /price|preis|prix|tarif|pre[cç]i?o|prezzo|prijs|価格|سعر/,
  /^(images?|media)$|image (src|url)|bilder|im[aá]gen/,
];

export const textOf = (row: Item, field?: string): string => (field ? String(row[field] ?? '').trim() : '');

/** One record for each product that is shown, how many are `hidden`, and whether any had several rows. */
export function joinVariants(
  rows: Item[],
  variants: Variants | undefined,
  columns: Columns,
  isShown: (row: Item) => boolean,
): { products: Item[]; hidden: number; joined: boolean } {
  const groups = variants && groupsOf(rows, variants, columns);
  if (!groups) {
    const products = rows.filter(isShown);
    return { products, hidden: rows.length - products.length, joined: false };
  }
  const shown = groups
    .filter((group) => (variants.rowsAreEqual ? group.some(isShown) : isShown(group[0])))
    .map((group) => group.filter(isShown));

  const [code] = variants.code ? columns(variants.code) : [];
  const gathered = [...columns(variants.gathered), ...(code ? ['codes'] : [])];
  const inherited = INHERITED.map(columns);
  const products = shown.map((group) => {
    if (code) for (const row of group) row.codes ??= row[code];
    return group.length > 1 ? merge(group, gathered, inherited) : group[0];
  });
  return { products, hidden: groups.length - shown.length, joined: groups.length < rows.length };
}

function groupsOf(rows: Item[], variants: Variants, columns: Columns): Item[][] | undefined {
  if (variants.group) return variants.group(rows, columns);
  const [keys, [title], [parent]] = [variants.key, variants.title, variants.parent].map((name) =>
    name ? columns(name) : [],
  );
  if (!keys.length) return undefined;
  return variants.parent
    ? groupByParent(rows, keys, parent)
    : groupByKey(rows, keys, variants.rowsAreEqual ? undefined : title);
}

/** With `title`, the row that has one comes first, and a row with neither key nor title continues the one above. */
function groupByKey(rows: Item[], keys: string[], title?: string): Item[][] {
  const groups: Item[][] = [];
  const byKey = new Map<string, Item[]>();
  let previous: Item[] | undefined;
  for (const row of rows) {
    const key = keys.map((field) => textOf(row, field)).find(Boolean);
    const name = textOf(row, title);
    let group = key ? byKey.get(key) : title && !name ? previous : undefined;
    const groupName = group && textOf(group[0], title);
    if (!group || (name && groupName && name !== groupName)) groups.push((group = [row]));
    else if (name && !groupName) group.unshift(row);
    else group.push(row);
    if (key) byKey.set(key, group);
    previous = group;
  }
  return groups;
}

/** A variant names its product by SKU or as `id:12`. One whose product is not in the file stands alone. */
function groupByParent(rows: Item[], keys: string[], parent?: string): Item[][] {
  const groups = rows.filter((row) => !textOf(row, parent)).map((row) => [row]);
  const byKey = new Map<string, Item[]>();
  for (const group of groups) {
    for (const field of keys) byKey.set((/^id$/i.test(field) ? 'id:' : '') + textOf(group[0], field), group);
  }
  for (const row of rows) {
    const key = textOf(row, parent);
    const group = key && (byKey.get(key) ?? byKey.get(`id:${key}`));
    if (group) group.push(row);
    else if (key) groups.push([row]);
  }
  return groups;
}

function merge(rows: Item[], gathered: string[], inherited: string[][]): Item {
  const product = { ...rows[0] };
  for (const fields of inherited) {
    const giver = rows.find((row) => fields.some((field) => textOf(row, field)));
    if (giver) for (const field of fields) product[field] = giver[field];
  }
  for (const field of gathered) {
    const values = rows.flatMap((row) => textOf(row, field).split(/; ?|, /));
    product[field] = [...new Set(values)].filter(Boolean).join(', ');
  }
  return product;
}
