// What the names of columns tell about them, in the languages that the elements are translated into.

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
