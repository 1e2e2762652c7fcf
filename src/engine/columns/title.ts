import { isNested, PLAIN_TITLE, wording } from './names.js';
import { isMostly, matches, type Sample } from './sample.js';
import { isVaried, titleAmong } from './searched.js';

/** Best first, after the names that can only be a title's. */
const LOOSE_NAMES = [
  /tit(le|el)$|^(title|titre|t[ií]tulo) (of|d)|タイトル$|^عنوان /,
  /name$|^(name|nom|nombre|nome) (of|d)|名$|^اسم /,
];
/** As in "Job title" and "Author name": they name something that the record has, not the record. */
const OF_SOMETHING_ELSE = wording(
  'seo|meta|job|sub|option|attribute|file|user|host|first|last|middle|given|family|author|owner|brand|vendor|supplier|category|parent|image|photo|info|organization title',
  'subtitle|untertitel|(file|datei|user|benutzer|nick|vor|nach|sur|first|last)name|autor|auteur|著者',
);
const HONORIFIC = /^(mrs?|ms|mx|miss|dr|prof|sir|rev|herr|frau|m|mme|mlle|sra?|srta|dra)\.?$/i;

/** Knows that a person's "Title" may be their job or "Dr", and that "Event name" is a title too. */
export function chooseTitle(all: Sample[]): Sample | undefined {
  const fields = all.filter(({ texts }) => !isMostly(texts, matches(HONORIFIC)));
  const plain = fields.find(({ words }) => PLAIN_TITLE.test(words));
  const fullName = fields.find(({ words }) => words === 'full name');
  if (plain && fullName) {
    // Beside a person's name, a plain one is a part of it, and a "Title" that follows it is their job.
    const part = fields.findIndex(({ texts }) => fullName.texts[0].includes(texts[0]));
    if (fields.indexOf(plain) >= part && fields[part] !== fullName) return fullName;
  }
  const own = fields.filter(({ name, words }) => !OF_SOMETHING_ELSE.test(words) && !isNested(name));
  const loose = LOOSE_NAMES.map((pattern) => own.find((field) => pattern.test(field.words) && isVaried(field)));
  return titleAmong(fields, loose.find(Boolean));
}
