import { CODE_WORDS, isNested, PLAIN_TITLE, wording } from './names.js';
import { isMostly, matches, MOST, samplesOf, type Sample } from './sample.js';

const LONGEST_TITLE = 120;

export const ID_NAME = /(^| )(u?u?id|guid|slug|handle)s?( non editable)?$/;
/** Numbers are prices and counts, which nobody types, unless the name says that they tell which record it is. */
const TYPED_NUMBER = wording('jahr|année|año|ano', 'n[uú]m[bm]?er|year|title|name');
const NUMBER = /^[^\p{L}]*\d[^\p{L}]*$|^[\d.,]+ ?(USD|EUR|GBP|CAD|AUD|JPY|BRL|CHF|INR|MXN)$/u;
export const ADDRESS =
  /^((https?:|data:|www\.|\.*\/)\S+([,;] https?:\S+)*|.*\.\w{2,4} \(https:\S+\))$|^\S+\.(jpe?g|png|gif|webp|avif|svg|html?)([?#]|$)/i;
/** With its weekday and its time, in any language. "2024-05-01 Board meeting" is a title. */
const DATE =
  /^([^\d ]+ (?!\S+ \d{4}$))?(\d{4}[-/.年]\d+[-/.月]\d+日?|\d+[/.]\d+[/.]\d{4}|\d\d?\S{0,2}[ -](de )?[^\d ]{3,10}[ -](de )?(19|20)\d\d|(jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)\S* (\d\S* )?\d{4})((,? (\S\S )?|T)\d\d?:.*)?$/i;
export const isDate = (text: string): boolean => DATE.test(text);
const FOR_MACHINES =
  /^(true|false|yes|no|[\da-f-]{24,}|(rgb|hsl)a?\(.*\)|(text|image|audio|video|application)\/[\w.+-]+)$/i;

/** Best first, after the plain names. */
const TITLE_NAMES = [
  /^(label|headline|heading|question|subject|product|(product|item|full|display|post) ?(name|title)|frage|bezeichnung|pregunta|pergunta|produ[ck]?t?o|produkt|produit|商品名|件名|質問|السؤال|المنتج)$/,
  /tit(le|el)$|^(title|titre|t[ií]tulo) (of|d)|タイトル$|^عنوان /,
  /name$|^(name|nom|nombre|nome) (of|d)|名$|^اسم /,
];
/** As in "Job title" and "Author name": they name something that the record has, not the record. */
const OF_SOMETHING_ELSE = wording(
  'seo|meta|job|sub|option|attribute|file|user|host|first|last|middle|given|family|author|owner|brand|vendor|supplier|category|parent|image|photo|info|organization title',
  'subtitle|untertitel|(file|datei|user|benutzer|nick|vor|nach|sur|first|last)name|autor|auteur|著者',
);
const HONORIFIC = /^(mrs?|ms|mx|miss|dr|prof|sir|rev|herr|frau|m|mme|mlle|sra?|srta|dra)\.?$/i;

const isVaried = ({ texts }: Sample): boolean => new Set(texts).size >= texts.length * MOST;

function isWorthSearching({ words, texts }: Sample): boolean {
  if (/(^| )domain/.test(words)) return true;
  if (ID_NAME.test(words)) return false;
  if ([ADDRESS, FOR_MACHINES, DATE].some((shape) => isMostly(texts, matches(shape)))) return false;
  return CODE_WORDS.test(words) || TYPED_NUMBER.test(words) || !isMostly(texts, matches(NUMBER));
}

/** Short, different from record to record, and words rather than codes. */
const readsLikeTitle = (field: Sample): boolean =>
  isVaried(field) &&
  field.texts.join('').length < field.texts.length * LONGEST_TITLE &&
  !isMostly(field.texts, matches(/^\S*[\d@]\S*$/));

function chooseTitle(all: Sample[]): Sample | undefined {
  const fields = all.filter(({ texts }) => !isMostly(texts, matches(HONORIFIC)));
  const plain = fields.find(({ words }) => PLAIN_TITLE.test(words));
  const fullName = fields.find(({ words }) => words === 'full name');
  if (plain && fullName) {
    // Beside a person's name, a plain one is a part of it, and a "Title" that follows it is their job.
    const part = fields.findIndex(({ texts }) => fullName.texts[0].includes(texts[0]));
    if (fields.indexOf(plain) >= part && fields[part] !== fullName) return fullName;
  }
  const own = fields.filter(({ name, words }) => !OF_SOMETHING_ELSE.test(words) && !isNested(name));
  const [exact, ...loose] = TITLE_NAMES;
  return (
    plain ??
    fields.find(({ words }) => exact.test(words)) ??
    loose.map((pattern) => own.find((field) => pattern.test(field.words) && isVaried(field))).find(Boolean) ??
    fields.find(readsLikeTitle)
  );
}

/** The fields worth searching, the title first. `decide` has the last word on what a field's name and shape suggest. */
export function searchedFields(
  records: readonly unknown[],
  decide = (_field: Sample, seemsWorthIt: boolean): boolean => seemsWorthIt,
): string[] {
  const filled = samplesOf(records).filter(({ texts }) => texts.length);
  const worthy = filled.filter((field) => !field.name || decide(field, isWorthSearching(field)));
  const fields = worthy.length ? worthy : filled;
  const title = chooseTitle(fields);
  return [...new Set(title ? [title, ...fields] : fields)].map(({ name }) => name);
}
