import { fieldTexts } from '../fields.js';
import type { ColumnKind, Roles, Settings } from '../types.js';
import { detectFields } from './detect.js';
import {
  choiceFor,
  isNested,
  isPicture,
  LINK_WORDS,
  OTHER_PRICE_WORDS,
  PICTURE_WORDS,
  PRICE_WORDS,
  wording,
} from './names.js';
import { SAMPLE_SIZE, samplesOf, type Sample } from './sample.js';

/** An Airtable export writes an attachment as `name.jpg (https://…)`. */
const ADDRESS = /^(https?:|data:|www\.|\.*\/|\S+\.html?$)|\(https:\S+\)$/;
const SOCIAL = /\b(facebook|instagram|twitter|linkedin|youtube|tiktok|pinterest|x\.com|social|maps?)\b/;
/** Addresses that are not the record's own page, or that only a buyer may have. */
const NEVER_LINK = /categor|kategor|catégor|(^| )(tags?|api|edit)( |$)|^download \d/;
const OWN_PAGE = wording(
  'product|produ[ck]?t?o|produit|item|page|post|article|listing|canonical|detail|html',
  'produkt|商品',
);
const SOMEONE_ELSE = wording(
  'author|photographer|owner|vendor|brand|credit|source|licen[cs]e|guid|video|audio',
  'autor',
);
const LESSER_PICTURE = wording('variant|additional|logo|avatar|icon|author|og|seo', 'gallery');
const SUMMARY = wording(
  'desc|intro|teaser|blurb|tagline|abstract|extrait|resum[eo]n?',
  'excerpt|summary|descri|beschreibung|résumé|説明|概要|وصف|ملخص',
);
const BODY = wording(
  'body|content|texte?o?|answer|inhalt|antwort|contenu|réponse|contenido|respuesta|conteúdo|resposta',
  '本文|内容|回答|محتوى|الجواب',
);
/** As in "Image alt text", "Button text" and "Content type". */
const NOT_PROSE = wording(
  'alt|button|cta|label|link|type|format|colou?r|option|id|url|size|align|warning|rating',
  'alternativ',
);

/** The fields of a page that was read from a site. */
const PAGE_FIELDS = ['url', 'heading', 'headingId', 'text'];

interface Field extends Sample {
  /** The share of the first records that have a value. */
  filled: number;
}

/** Points for how well a field plays a part; none for one that cannot. */
type Judge = (field: Field) => number;

const holds = ({ texts }: Field, test: (text: string) => boolean): boolean =>
  texts.filter(test).length * 2 > texts.length;
const holdsAddresses = (field: Field): boolean => holds(field, (text) => ADDRESS.test(text));
const isNamedPicture = ({ words }: Field): boolean =>
  PICTURE_WORDS.test(words) && !/ page|social/.test(words) && !/credit|source$/.test(words);

const asPicture: Judge = (field) => {
  const isNamed = isNamedPicture(field);
  const isFile = holds(field, isPicture);
  if (!isFile && !(isNamed && holdsAddresses(field))) return 0;
  if (/^download \d/.test(field.words) || (/ alt\b/.test(field.words) && !holdsAddresses(field))) return 0;
  return 2 + Number(isNamed) + Number(isFile) - (LESSER_PICTURE.test(field.words) ? 1.5 : 0) + field.filled;
};

const asLink: Judge = (field) => {
  const { words, texts, filled } = field;
  if (/^(url|href|(perma)?link|lien|enlace|リンク|(ال)?رابط)$/.test(words)) return texts.length && 7 + filled;
  if (!holdsAddresses(field) || NEVER_LINK.test(words) || isNamedPicture(field) || holds(field, isPicture)) return 0;
  if (
    SOCIAL.test(words) ||
    SOMEONE_ELSE.test(words) ||
    isNested(field.name) ||
    holds(field, (text) => SOCIAL.test(text.split('/')[2] ?? ''))
  ) {
    return filled;
  }
  return 2 + 2 * Number(OWN_PAGE.test(words)) + Number(LINK_WORDS.test(words)) + filled;
};

const asDescription =
  (searched: string[]): Judge =>
  (field) => {
    const { name, words, texts, filled } = field;
    if (!texts.length || holdsAddresses(field) || holds(field, isPicture)) return 0;
    const length = texts.join('').length / texts.length;
    const byLength = (filled * length) / (length + 100) / (holds(field, (text) => /^\S+@\S+$/.test(text)) ? 10 : 1);
    if (NOT_PROSE.test(words)) return searched.includes(name) && !/alt|button|cta/.test(words) ? byLength / 100 : 0;
    const byName = /seo|meta|additional/.test(words) || isNested(name) ? 1.1 : SUMMARY.test(words) ? 3 : 2;
    // A summary that most records lack loses to a body that all have.
    if (SUMMARY.test(words) || BODY.test(words)) return byName + 2 * filled;
    return searched.includes(name) ? byLength : 0;
  };

/** An export has several prices, of which a sale's is mostly empty. */
const asPrice: Judge = (field) =>
  PRICE_WORDS.test(field.words) && !OTHER_PRICE_WORDS.test(field.words) && holds(field, (text) => /\d/.test(text))
    ? field.filled
    : 0;

/** Which fields a result row shows, judged by their names, in several languages, and by their first values. */
export function detectRoles(
  records: readonly unknown[],
  searched: string[],
  allFields?: string[],
  settings: Settings = {},
): Roles {
  const first = records.slice(0, SAMPLE_SIZE);
  const fields = samplesOf(records)
    .filter(({ name }) => allFields?.includes(name) ?? true)
    .map((sample): Field => {
      const holders = first.filter((record) => fieldTexts(record, sample.name).length).length;
      return { ...sample, filled: sample.texts.length && (holders || 1) / first.length };
    });
  const names = fields.map(({ name }) => name);
  function best(kind: ColumnKind, judge: Judge, ...taken: (string | undefined)[]): string | undefined {
    const scored = fields
      .filter(({ name }) => !taken.includes(name))
      .map((field) => {
        const choice = choiceFor(field.name, settings)?.replace(/decimal.*/, 'amount');
        const isChosen = choice === kind && (kind === 'link' || kind === 'picture');
        return [field.name, isChosen ? 100 + judge(field) : (choice ?? kind) === kind ? judge(field) : 0] as const;
      });
    return scored.filter(([, points]) => points > 0).sort((a, b) => b[1] - a[1])[0]?.[0];
  }

  // A maker who names the fields to search has a say in the title too.
  const [judged] = detectFields(records, settings);
  const title =
    judged === searched[0] || choiceFor(judged ?? '', settings) === 'title' || /^full name$/i.test(judged)
      ? judged
      : ([...searched, ...names].find((name) => /^(title|name)$/i.test(name)) ?? searched[0]);
  const link = best('link', asLink);
  const image = best('picture', asPicture, title);
  const price = best('amount', asPrice, title);
  if (PAGE_FIELDS.every((name) => names.includes(name))) {
    const own = { ...(names.includes('image') && { image: 'image' }), ...(price && { price }) };
    return { title: 'title', link: 'url', heading: 'heading', description: 'text', ...own };
  }
  return { title, link, image, price, description: best('text', asDescription(searched), title, link, image) };
}
