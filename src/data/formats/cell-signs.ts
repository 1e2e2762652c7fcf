// Quick looks at cells. Only records that show one of these signs need cells.ts, notation.ts or other-names.ts.
import { listFields } from '../../engine/fields.js';
import { isItem } from '../json.js';

const SAMPLE_SIZE = 100;
/** A guarded code, a Notion relation, or several addresses in a cell. */
const NOTATION =
  /^="|\(https:\S*notion\.|\w{32}\.\w+\)|^https?:\S*([^\s,;][\s|]+|[|,;])http|\.(jpe?g|png|gif|webp|avif|svg)[\s|,;]+(?!http)\S/i;
export const DOMAIN =
  /^\s*([\p{L}\d-]+\.)+(?!(html?|php|aspx?|pdf|md|docx?|jpe?g|png|gif|webp|avif|svg|tiff?|heic|bmp|ico|mp[34])\b)[a-z]{2,}(:\d+)?([/?#]\S*)?\s*$/iu;
/** One of a pair of columns for a person's name. */
const NAME_PART =
  /(first|last|sur|vor|nach|fore|given|famil\w+).?(name|$)|pr[eé]nom|apel+ido|sobrenome|primeiro|[uú]ltimo|famille|姓|名字|اسم ال[عأا]|لقب/im;

const hasCell = (records: unknown[], pattern: RegExp): boolean =>
  records.some(
    (record) => isItem(record) && Object.values(record).some((cell) => typeof cell === 'string' && pattern.test(cell)),
  );

export const hasNotation = (records: unknown[]): boolean => hasCell(records, NOTATION);

export const mayHaveNamePair = (records: unknown[]): boolean =>
  NAME_PART.test(listFields(records.slice(0, SAMPLE_SIZE)).join('\n'));

export const mayNeedTidying = (records: unknown[]): boolean =>
  hasNotation(records) || hasCell(records, DOMAIN) || mayHaveNamePair(records);
