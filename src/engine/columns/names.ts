// What the names of columns tell about them, in the languages that the elements are translated into.

import { findField } from '../fields.js';
import type { ColumnChoice, Settings } from '../types.js';

/** Some services keep all of a record's own fields one level down, under one of these. */
const WRAPPER = /^((fieldData|attributes|fields|properties|node|_source|document|data|frontmatter|acf)\.)+/;

/** A field's name as plain words: `fieldData.mainImage_url` is `main image url`. */
export function fieldWords(field: string): string {
  return field
    .replace(WRAPPER, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .normalize()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** Whether the field belongs to a part of the record, as `author.name` does. */
export const isNested = (field: string): boolean => /\.\S/.test(field.replace(WRAPPER, ''));

/** Matches `words` only whole, and `parts` anywhere, as compounds and scripts without spaces need. */
export const wording = (words: string, parts: string): RegExp => new RegExp(`(^| )(${words})\\d*( |$)|${parts}`);

export const LINK_WORDS = /* @__PURE__ */ wording(
  'urls?|uri|href|links?|permalink|web|site|www|domain|lien|enlace|sitio|ligação',
  'web ?si?[te]|home ?page|internet|リンク|サイト|ホームページ|رابط|الموقع الإلكتروني',
);
export const PICTURE_WORDS = /* @__PURE__ */ wording(
  'im[aá]ge[mn]?e?s?|img|[fp]h?otos?|pictures?|pics?|thumb(nail)?s?|cover|poster|logo|avatar|icon|headshot|portrait|banner|media|portada|capa|couverture|vignette',
  'bild(er)?( |$)|(image|photo)(url|src)|画像|写真|صور',
);

export const isPicture = (text: string): boolean =>
  /\.(jpe?g|png|gif|webp|avif|svg)\b|airtableusercontent|^data:image/i.test(text);

export const PLAIN_TITLE =
  /^(title|name|titel|titre|t[ií]tulo|nom|nombre|nome|タイトル|名前|名称|氏名|題名|الاسم|اسم)( (rendered|value|text|[a-z]{2}))?$/;
/** Digits that name something, so that "more" and "between" mean nothing. */
export const CODE_WORDS = /* @__PURE__ */ wording(
  'ean|upc|gtin|mpn|plz|cep|cap|cp|npa|pin|ugs|ref|tel|nr|no|kod|version|(?<=.)n[uú]m[bm]?er$',
  'sku|code|código|postal|phone|tel[eé]fon|mobile|zip|isbn|numéro|postleit|индекс|番号|品番|コード|رقم|هاتف',
);
export const PRICE_WORDS = /* @__PURE__ */ wording(
  'prices?|prix|precio|preço|prezzo|cena|fiyatı?|цена|costs?|fee|rent|salary|fare|tarif',
  'preis|prijs|pris$|価格|السعر',
);
export const OTHER_PRICE_WORDS = /* @__PURE__ */ wording(
  'compare|old|was|original|msrp|date|per item|id|shipping|wholesale',
  'einkauf',
);
export const STOCK_WORDS = /^(\w\w )?stock( status)?$|availab|^inventory$/;
/** Numbers in a column so named may be dates. */
export const DATE_WORDS =
  /(^| )(dat[ae]|day|at|on|when|(creat|updat|modifi|chang|publish|add)ed|expir\w+|starts?|ends?)$|^date|fecha|datum|time(stamp)?$/;
export const CHANGE_WORDS = /chang|modif|updat|edit|sync|stamp|ändert|aktualis/;
/** How much a column of dates says about when its records are. */
export const DATE_RANKS: [name: RegExp, points: number][] = [
  [CHANGE_WORDS, 1],
  [/\b(dt)?end|until|expir|sale|\bfin\b/, 2],
  [/start|begin|when|event|début|inicio/, 16],
  [/^(dat[aeu]m?|fecha)$|publish|releas|posted/, 8],
  [/(?:)/, 4],
];

/** What the maker says that a column holds. */
export const choiceFor = (field: string, { columns = {} }: Pick<Settings, 'columns'>): ColumnChoice | undefined =>
  Object.entries(columns).find(([name]) => findField(name, [field]) === field)?.[1];
