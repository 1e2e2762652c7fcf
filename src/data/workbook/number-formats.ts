import { format, getFormatDateInfo, isDateFormat, isValidFormat } from 'numfmt';

/** Gives the text of a cell that holds this value. */
export type Formatter = (value: number | string) => string;

/** Excel keeps 15 digits; those beyond are noise, as in 0.30000000000000004. */
const EXCEL_DIGITS = 15;
const DAYS_FROM_1900_TO_1904 = 1462;
const SECONDS_IN_A_DAY = 86_400;
const DAY = 'yyyy-mm-dd';
const TIME = 'hh:mm:ss';

/** The formats that a workbook names only by number (ECMA-376, 18.8.30). None says which currency is meant. */
const BUILT_IN: [ids: number[], pattern: string][] = [
  [[1], '0'],
  [[2], '0.00'],
  [[3, 5, 6, 37, 38, 41, 42], '#,##0'],
  [[4, 7, 8, 39, 40, 43, 44], '#,##0.00'],
  [[9], '0%'],
  [[10], '0.00%'],
  [[11], '0.00E+00'],
  [[12], '# ?/?'],
  [[13], '# ??/??'],
  [[14, 15, 16, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58], DAY],
  [[17], 'mmm yyyy'],
  [[18], 'h:mm AM/PM'],
  [[19], 'h:mm:ss AM/PM'],
  [[20, 32, 34], 'h:mm'],
  [[21, 33, 35], 'h:mm:ss'],
  [[45], 'mm:ss'],
  [[46], '[h]:mm:ss'],
  [[47], 'mm:ss.0'],
  [[48], '##0.0E+0'],
];

/** Unlike Excel, which shortens a long number to fit its column, this keeps all of a barcode. */
export const general: Formatter = (value) =>
  String(typeof value === 'string' || Number.isInteger(value) ? value : Number(value.toPrecision(EXCEL_DIGITS)));

/** `custom` is the workbook's own pattern for this `id`, if it has one. */
export function numberFormatter(id: number, custom: string | undefined, startsIn1904: boolean): Formatter {
  const pattern = custom ?? BUILT_IN.find(([ids]) => ids.includes(id))?.[1];
  if (!pattern || /^(general|@)$/i.test(pattern) || !isValidFormat(pattern)) return general;
  const showNumber = isDateFormat(pattern) ? dateFormatter(pattern, startsIn1904) : amountFormatter(pattern);
  // The format `;;;` is how a single cell is hidden.
  return (value) => (typeof value === 'number' ? showNumber(value) : shown(pattern, value) && value);
}

/** Without the spaces that line a column up. */
const shown = (pattern: string, value: number | string): string => format(pattern, value).replace(/\s+/g, ' ').trim();

function amountFormatter(written: string): (value: number) => string {
  // In Excel a currency's country, as in `[$€-407]`, does not change the decimal mark.
  const pattern = written.replace(/(\[\$[^\]-]+)-[^\]]*/g, '$1');
  const [positive] = pattern.split(';');
  return (value) => {
    const text = shown(pattern, value);
    // Accountants write a dash for nothing and red for a loss, neither of which a filter could read.
    if (value === 0 && /^\D*-\P{L}*$/u.test(text) && isValidFormat(positive)) return shown(positive, 0);
    return value < 0 && /[1-9]/.test(text) && !/[-−(]/.test(text) ? `-${text}` : text;
  };
}

/** A day is always written as 2024-03-04, since Excel's own 3/4/24 is another day in another country. */
function dateFormatter(pattern: string, startsIn1904: boolean): (serial: number) => string {
  const { year, month, day } = getFormatDateInfo(pattern);
  const offset = startsIn1904 && (year || month || day) ? DAYS_FROM_1900_TO_1904 : 0;
  // "Mar-24" would pass for the 24th of March.
  if (!(day && month)) return (serial) => shown(pattern.replace(/\byy\b/i, 'yyyy'), serial + offset);
  return (serial) => {
    const hasTime = Math.round(serial * SECONDS_IN_A_DAY) % SECONDS_IN_A_DAY;
    const seconds = Math.round((serial + offset) * SECONDS_IN_A_DAY);
    return shown(serial >= 0 && serial < 1 ? TIME : hasTime ? `${DAY} ${TIME}` : DAY, seconds / SECONDS_IN_A_DAY);
  };
}
