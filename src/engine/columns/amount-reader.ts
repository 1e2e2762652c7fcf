import { markShownBy, multiplierOf, readAmount, type Amount, type DecimalMark, type Unit } from './amounts.js';
import { localesOf } from './locale.js';
import { PRICE_WORDS } from './names.js';
import { countOf, isMajority, mayBeValues, probeOf, type Hints, type Reader, type Span } from './reader.js';

const FREE = /^(free|gr[aá]tis|gratuit[eo]?|kostenlos|無料|مجاني)( \D+)?$/i;
const CENTS: Unit = { measures: 'money', size: 0.01 };
/** Three digits after a mark more often group thousands, but it takes this many such cells to outvote a sure one. */
const HINTS_IN_A_PROOF = 2.5;

/** The cells vote. No price has three decimals, but for fuel's, and those do not end in 00. */
export function decimalMarkOf(
  texts: string[],
  { language = 'en', choice }: Hints,
  isMoney?: boolean,
): [DecimalMark, Reader['guess']?] {
  if (choice?.startsWith('decimal')) return [choice === 'decimal-comma' ? ',' : '.'];
  const marked = texts.filter((text) => /\d[.,]\d/.test(text));
  const doubtful = marked.filter((text) => /[.,]\d{3}/.test(text) && !markShownBy(text));
  const [example] = doubtful;
  if (!example) return ['.'];
  const usual = language !== 'en' && (1.5).toLocaleString(localesOf(language)).includes(',') ? ',' : '.';
  const shown = marked.map(markShownBy);
  const votes = { '.': countOf(shown, (mark) => mark === '.'), ',': countOf(shown, (mark) => mark === ',') };
  for (const text of doubtful) {
    const ifGrouped = /\d,\d/.test(text) ? '.' : ',';
    if (isMoney && (ifGrouped === usual || /00\D*$/.test(text))) votes[ifGrouped]++;
    // Nobody writes a count as 1.500 beside 40.
    else if (/^[\d.,]+00$/.test(text) && !shown.some(Boolean) && texts.length > marked.length) votes[ifGrouped]++;
    else if (ifGrouped === usual) votes[usual] += 1 / HINTS_IN_A_PROOF;
  }
  const mark = votes['.'] === votes[','] ? usual : votes['.'] > votes[','] ? '.' : ',';
  const isSure =
    shown.every((other) => (other ?? mark) === mark) &&
    (shown.includes(mark) || (mark === usual && !example.includes(mark)));
  const [taken, other] =
    mark === '.' ? (['decimal-point', 'decimal-comma'] as const) : (['decimal-comma', 'decimal-point'] as const);
  return [mark, isSure ? undefined : { taken, other, example }];
}

/**
 * How to read a column's amounts. With one word after them, as in "15%" or "2 beds", they are quantities. A column
 * that holds neither is `text`, whose numbers a range can still take in, as with "Ages 3-5".
 */
export function amountReader(texts: string[], hints: Hints): Reader {
  const { words, language, choice = '' } = hints;
  const probe = probeOf(texts).filter((text) => !FREE.test(text));
  // A score's "4/5" is no fraction.
  const tidied = (text: string): string =>
    /rating|score|stars/.test(words) ? text.replace(/ ?(\/|out of).*/, '') : text;
  const amounts = (choice || mayBeValues(probe) ? probe : []).flatMap((text) => readAmount(tidied(text)) ?? []);
  const currency = amounts.find((amount) => amount.currency)?.currency;
  const isMoney =
    PRICE_WORDS.test(words) ||
    (!!currency &&
      isMajority(
        countOf(amounts, (amount) => amount.currency ?? /^[pc¢]$/.test(amount.name)),
        probe,
      ));
  const [mark, guess] = decimalMarkOf(texts, hints, isMoney);

  const plain = amounts.filter(({ prefix }) => !prefix);
  const name = plain.find((amount) => amount.name)?.name ?? '';
  // Where every cell has the K, as with "3000K", it is their unit.
  const isUnit = !isMoney && !!name && (!multiplierOf(name) || plain.every((amount) => amount.name === name));
  const hasName = (amount: Amount): boolean => isUnit && amount.name.slice(0, 3) === name.slice(0, 3);
  const bare = countOf(plain, (amount) => !amount.name || amount.unit);
  // One "12 Red Roses" makes no column of quantities.
  const named =
    countOf(plain, (amount) => hasName(amount) && !amount.unit) - countOf(probe, (text) => /( [^\d ]+){4}$/.test(text));
  const isOrdered =
    /amount|quantity|decimal/.test(choice) ||
    isMajority(isMoney ? amounts.length : bare + (named > 1 ? named : 0), probe);
  const { prefix } = amounts[0] ?? {};
  const sharesPrefix = amounts.length > 1 && amounts.every((amount) => amount.prefix === prefix);

  const unitOf = (word: string): Unit | undefined =>
    isMoney && /^(p|pence|ct?|cents?|¢)$/.test(word) ? CENTS : isUnit ? undefined : multiplierOf(word);
  function read(text: string, isBound?: boolean): Span | undefined {
    if (isMoney && FREE.test(text)) return [0];
    if (!isOrdered && !sharesPrefix && !/^\W{0,3}\d\S* ?\S*$/.test(text)) return undefined;
    const own = isBound ? decimalMarkOf([text], { words, language }, isMoney)[0] : mark;
    const amount = readAmount(tidied(text), { mark: own, unitOf });
    if (!amount) return undefined;
    return amount.high ? [amount.low, amount.high] : [amount.low];
  }
  if (!isOrdered) return { kind: 'text', read };
  const isQuantity = choice === 'quantity' || (choice !== 'amount' && isMajority(countOf(plain, hasName), plain));
  return {
    kind: isQuantity ? 'quantity' : 'amount',
    isOrdered,
    read,
    guess,
    isMoney,
    unit: isQuantity ? name : currency,
  };
}
