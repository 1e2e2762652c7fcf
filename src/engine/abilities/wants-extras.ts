import { LONGEST_LABEL } from '../columns/column.js';
import { detectFields } from '../columns/detect.js';
import { judge } from '../columns/judge.js';
import { plainly } from '../columns/locale.js';
import { DATE_WORDS } from '../columns/names.js';
import { countOf, spread } from '../columns/reader.js';
import { SAMPLE_SIZE, samplesOf } from '../columns/sample.js';
import { findField, listFields, textsOf } from '../fields.js';
import type { Settings } from '../types.js';
import { hasOtherScript } from '../words/scripts/has-other-script.js';

/** Up to here, scoring every match is quick enough for typing. */
const MOST_UNPRUNED = 5000;
/** With more, the records may each have keys of their own. */
const MOST_FIELDS = 100;
const COORDINATES = /(^| )(lat|latitude?|breitengrad|coord\w+)( |$)/;
/** A number with a unit, a time or a month; coordinates; a size; a weekday or a month. */
const RARE_VALUE =
  /^(pt|from |ca\. |[^\d ]+,? (?=.*\d{4}))?\d[\d.,/: –-]*(de |fl |sq )?[^\d ,./%–-][^\d ]{0,11}( ?(de )?\d.*|$)|^\D+ \d{4}$|^(point ?)?\W?-?\d+\.\d{3,},? -?\d|^(\d?[x-]*(s|m|l|small|medium|large)|\w+day|mon|fri|jan|july?)([,/]|$)/i;
const SEVERAL_DAYS = /^(\S+ )?\d\d?\S{0,2}[-–]\S+( \S+)? 20\d\d$|^(?=.*20\d\d).{0,16}\d( ?–| -| to) ?(\S+ )?\d[^a-z]*$/;
/** The share of a column's values that must look so. */
const LEAST_SHARE = 0.2;

/** Whether these settings or records call for the extra abilities, without which their hits would not be `createIndex`'s. */
export function wantsExtras(records: readonly unknown[], settings: Settings = {}): boolean {
  const {
    childrenField,
    accessors,
    operators,
    letterCase = 'insensitive',
    near,
    columns,
    boost,
    pins,
    rules,
    fields,
  } = settings;
  if (childrenField || accessors || operators || near || columns || boost || Object.keys({ ...pins, ...rules }).length)
    return true;
  if (letterCase !== 'insensitive' || records.length > MOST_UNPRUNED) return true;
  if (listFields(records).length > MOST_FIELDS) return true;
  if (records.some((record) => textsOf(record).some(hasOtherScript))) return true;
  const glance = spread(records, SAMPLE_SIZE);
  // Labels that `fields` leaves out can be typed all the same.
  const leftOut = fields?.length ? detectFields(glance).filter((field) => !findField(field, fields)) : [];
  return samplesOf(glance).some(({ name, words, texts }) => {
    const values = [...new Set(texts)].map((text) => plainly(text.slice(0, 40)));
    if (
      COORDINATES.test(words) ||
      (leftOut.includes(name) &&
        values.length < texts.length &&
        values.join('').length <= values.length * LONGEST_LABEL)
    )
      return true;
    if (values.some((text) => SEVERAL_DAYS.test(text) || (+text >= 1e4 && DATE_WORDS.test(words)))) return true;
    if (countOf(values, (text) => RARE_VALUE.test(text)) <= values.length * LEAST_SHARE) return false;
    const { kind, isMoney, read } = judge(values, { words });
    const isRead = kind === 'date' && values.every((text) => read(text) || !/\d/.test(text));
    return !isMoney && !isRead && !/code|machine|link|picture/.test(kind);
  });
}
