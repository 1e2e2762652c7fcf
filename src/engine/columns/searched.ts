import { CODE_WORDS, PLAIN_TITLE, wording } from './names.js';
import { isMostly, matches, MOST, samplesOf, type Sample } from './sample.js';

const LONGEST_TITLE = 120;

export const ID_NAME = /(^| )(u?u?id|guid|slug|handle)s?( non editable)?$/;
/** Numbers are prices and counts, which nobody types, unless the name says that they tell which record it is. */
const TYPED_NUMBER = wording('jahr|année|año|ano', 'n[uú]m[bm]?er|year|title|name');
const NUMBER = /^(?=\D*\d)\P{L}*$|^[\d.,]+ ?(USD|EUR|GBP|CAD|AUD|JPY|BRL|CHF|INR|MXN)$/u;
export const ADDRESS =
  /^((https?:|data:|www\.|\.*\/)\S+([,;] https?:\S+)*|.*\.\w{2,4} \(https:\S+\))$|^\S+\.(jpe?g|png|gif|webp|avif|svg|html?)([?#]|$)/i;
/** With its weekday and its time, in any language. "2024-05-01 Board meeting" is a title. */
const DATE =
  /^([^\d ]+ (?!\S+ \d{4}$))?(\d{4}[-/.年]\d+[-/.月]\d+日?|\d+[/.]\d+[/.]\d{4}|\d\d?\S{0,2}[ -](de )?[^\d ]{3,10}[ -](de )?(19|20)\d\d|(jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)\S* (\d\S* )?\d{4})((,? (\S\S )?|T)\d\d?:.*)?$/i;
export const isDate = (text: string): boolean => DATE.test(text);
const FOR_MACHINES = /^(true|false|yes|no|[\da-f-]{24,})$/i;

const OTHER_TITLE =
  /^(label|headline|heading|question|subject|product|(product|item|full|display|post) ?(name|title)|frage|bezeichnung|pregunta|pergunta|produ[ck]?t?o|produkt|produit|商品名|件名|質問|السؤال|المنتج)$/;

export const isVaried = ({ texts }: Sample): boolean => new Set(texts).size >= texts.length * MOST;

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

/** The field that is named as a title, else `byLooseName`, else the first that reads like one. */
export const titleAmong = (fields: Sample[], byLooseName?: Sample): Sample | undefined =>
  fields.find(({ words }) => PLAIN_TITLE.test(words)) ??
  fields.find(({ words }) => OTHER_TITLE.test(words)) ??
  byLooseName ??
  fields.find(readsLikeTitle);

/** The fields worth searching, the title first. `decide` has the last word on what a field's name and shape suggest. */
export function searchedFields(
  records: readonly unknown[],
  decide = (_field: Sample, seemsWorthIt: boolean): boolean => seemsWorthIt,
  chooseTitle: (fields: Sample[]) => Sample | undefined = titleAmong,
): string[] {
  const filled = samplesOf(records).filter(({ texts }) => texts.length);
  const worthy = filled.filter((field) => !field.name || decide(field, isWorthSearching(field)));
  const fields = worthy.length ? worthy : filled;
  const title = chooseTitle(fields);
  return [...new Set(title ? [title, ...fields] : fields)].map(({ name }) => name);
}
