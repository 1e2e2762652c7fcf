import { splitWords } from '../../text.js';
import type { Wording } from '../question.js';

/** A sign that stands for a word: inches, feet, times or plus. A quotation's closing mark is none. */
const SIGN =
  /((?<=\d)(?:["”″]|''|['’′](?![a-wyz]))(?<!(?:^|\s)["“'‘][^"”″'’′]*.)|×|(?<=\d ?)\*(?= ?\d)|(?<=\w)\+(?![\w+]))/i;
const MAY_HAVE_SIGN = /\d ?["”″'’′*]|[+×]/;

const wordFor = (sign: string): string =>
  sign === '+' ? sign : /[×*]/.test(sign) ? '×' : /^['’′]$/.test(sign) ? '′' : '″';

/** As `splitWords`, with each such sign as one more word, which a language's table can then name. */
export const splitWithSigns = (text: string): string[] =>
  MAY_HAVE_SIGN.test(text)
    ? text.split(SIGN).flatMap((piece, at) => (at % 2 ? wordFor(piece) : splitWords(piece)))
    : splitWords(text);

/** A typed sign need not match, since records often leave it out. */
export const signs: Wording = {
  mark(words) {
    for (const word of words) word.isStopword ||= '″′×+'.includes(word.form);
  },
};
