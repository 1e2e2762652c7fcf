import { afterWord, foldWord, isAccented, isTail, spellingOf } from '../text.js';
import type { Context } from './question.js';
import type { QueryWord } from './reading.js';
import type { Split } from './word-index.js';

/** About as many as the longest query that is accepted has. */
const MOST_QUERY_WORDS = 200;

/** The words of a query, and how many tokens a text that equalled it would have. */
export function parseQuery(
  query: string,
  split: Split,
  { language, stopwords }: Context,
): [words: QueryWord[], length: number] {
  const words: QueryWord[] = [];
  const forms = split(query).slice(0, MOST_QUERY_WORDS);
  let from = 0;
  forms.forEach((form, at) => {
    const text = foldWord(form);
    const start = query.indexOf(form, from);
    if (start >= 0) from = afterWord(form, start);
    // A tail keeps the words after it in step with a record's.
    const isFiller = isTail(form, at, forms);
    if (!text || (isFiller && !forms[at + 1])) return;
    const isCode = /\d/.test(query.charAt(start - 1) + text + query.charAt(start + form.length));
    words.push({
      form,
      start,
      text,
      spelling: isAccented(form, text) ? spellingOf(form) : '',
      isUnfinished: false,
      isCode,
      isStopword: isFiller || stopwords.has(text),
      isCommon: !isCode && language.common.includes(text),
      worth: 1,
      isReal: false,
      denier: -1,
      isUnwanted: false,
    });
  });
  if (words.length) words.at(-1)!.isUnfinished = !/[\s?!]$/.test(query);
  return [words, forms.length];
}
