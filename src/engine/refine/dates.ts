/** Which of `03/04/2026`'s first two numbers is the day. */
export type DateOrder = 'day-first' | 'month-first';

/** How each month's name begins, in English, French, German, Portuguese and Spanish. */
const MONTHS = [
  /^(jan(uary?|vier|v|eiro)?|ene(ro)?)$/,
  /^(feb(ruary?|rero)?|f[eé]v(r|rier|ereiro)?)$/,
  /^(mar(ch|s|zo|ço)?|märz?|mrz)$/,
  /^(a[pvb]r(il)?)$/,
  /^ma[yi]o?$/,
  /^(jun(e|io?|ho)?|juin)$/,
  /^(jul(y|io?|ho)?|juil(let)?)$/,
  /^(aug(ust)?|août|ago(sto)?)$/,
  /^(sep(t|tember|tembre|tiembre)?|set(embro)?)$/,
  /^(o[ck]t(ober|obre|ubre)?|out(ubro)?)$/,
  /^(nov(ember|embre|iembre|embro)?)$/,
  /^(d[eé][cz](ember|embre|embro)?|dic(iembre)?)$/,
];
const YEAR_FIRST = /^(\d{4})[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)(?!\d)日?(.*)/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)(.*)/;
/** After an optional weekday. */
const DAY_THEN_NAME =
  /^(?:[\p{L}.-]+,? )?(\d\d?)(?:st|nd|rd|th|er|\.)?[ -](?:de )?(\p{L}+)\.?,?[ -](?:de )?(\d{4}|\d\d)(?![\d:])(.*)/u;
const NAME_THEN_DAY = /^(?:\p{L}+,? )??(\p{L}+)\.? (?:(\d\d?)(?:st|nd|rd|th)?,? )?(\d{4})(?!\d)(.*)/u;
const TIME = /^(?:t|,? (?:at )?)(\d\d?)(?::(\d\d))?(?::(\d\d(?:\.\d+)?))? ?(?:([ap])\.?m\.?)?/;
const ZONE = /^ ?(?:gmt|utc)?([+-])(\d\d?):?(\d\d)?/;
/** Spreadsheets read a year of two digits as one from 1930 to 2029. */
const CENTURY_TURN = 30;
const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;

type Parts = [year: string, month: number, day: number, rest: string];

const monthOf = (name: string): number => MONTHS.findIndex((pattern) => pattern.test(name)) + 1;

function partsOf(text: string, order?: DateOrder): Parts | undefined {
  let found;
  if ((found = YEAR_FIRST.exec(text))) return [found[1], +found[2], +found[3], found[4]];
  if ((found = DAY_THEN_NAME.exec(text))) return [found[3], monthOf(found[2]), +found[1], found[4]];
  if ((found = NAME_THEN_DAY.exec(text))) return [found[3], monthOf(found[1]), +(found[2] ?? 1), found[4]];
  if (!(found = YEAR_LAST.exec(text))) return undefined;
  const [, first, separator, second, year, rest] = found;
  const isDayFirst = (orderShownBy(text) ?? order ?? (separator === '/' ? 'month-first' : 'day-first')) === 'day-first';
  return isDayFirst ? [year, +second, +first, rest] : [year, +first, +second, rest];
}

function orderShownBy(text: string): DateOrder | undefined {
  const [, first, , second] = YEAR_LAST.exec(text) ?? [];
  return +first > 12 ? 'day-first' : +second > 12 ? 'month-first' : undefined;
}

/** `03/04/2026` alone is ambiguous, so the other values of its field decide. */
export function dateOrderOf(texts: string[]): DateOrder | undefined {
  for (const text of texts) {
    const order = orderShownBy(text.trim());
    if (order) return order;
  }
  return undefined;
}

/** Milliseconds since midnight in UTC, for what follows a date. */
function timeOf(rest: string): number {
  const [time, hours, minutes = 0, seconds = 0, half] = TIME.exec(rest) ?? [];
  if (!time) return 0;
  const [, sign, zoneHours = 0, zoneMinutes = 0] = ZONE.exec(rest.slice(time.length)) ?? [];
  const hour = half ? (+hours % 12) + (half === 'p' ? 12 : 0) : +hours;
  const offset = (sign === '-' ? -1 : 1) * (+zoneHours * 60 + +zoneMinutes);
  return (hour * 60 + +minutes - offset) * MINUTE + Math.round(+seconds * 1000);
}

/**
 * A date as spreadsheets write it, in milliseconds; else `NaN`. With no zone it is read as UTC, so that a page, a
 * server and a hosted index agree wherever each runs. `Date.parse` would read it as local, and differs by browser.
 */
export function dateOf(text: string, order?: DateOrder): number {
  const parts = partsOf(text.toLowerCase().replace(/\s+/g, ' '), order);
  if (!parts) return NaN;
  const [year, month, day, rest] = parts;
  const fullYear = year.length > 2 ? +year : +year + (+year < CENTURY_TURN ? 2000 : 1900);
  const midnight = Date.UTC(fullYear, month - 1, day);
  const isReal = month >= 1 && month <= 12 && new Date(midnight).getUTCDate() === day && !/^[-/.]\d/.test(rest);
  return isReal ? midnight + timeOf(rest) : NaN;
}

/** Whether a text names a whole day, and no moment in it. */
export function isWholeDay(text: string): boolean {
  return partsOf(text.trim().toLowerCase())?.[3] === '' && !Number.isNaN(dateOf(text.trim()));
}
