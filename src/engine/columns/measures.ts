import { markShownBy, readAmount, type Amount, type DecimalMark } from './amounts.js';
import { readTime } from './clock.js';
import { perLanguage } from './locale.js';
import { PRICE_WORDS, wording } from './names.js';
import { countOf, isMajority, probeOf, type Hints, type Reader, type Span } from './reader.js';

const FREE = /^(free|gr[aá]tis|gratuit[eo]?|kostenlos|frei|ücretsiz|бесплатно|無料|مجاني)( \D+)?$/i;
const DURATION_NAME = wording('time|length|prep|cook', 'duration|runtime|dauer|durée|duraci');
const SCORE_NAME = wording('rating|score|stars|note', 'bewertung');
/** Three digits after a mark more often group thousands, but this many such cells count as one that leaves no doubt. */
const HINTS_IN_A_PROOF = 2.5;

const markOfLanguage = perLanguage(
  (locales): DecimalMark => (new Intl.NumberFormat(locales).format(1.5).includes(',') ? ',' : '.'),
);

/** The cells vote. No price has three decimals, but for fuel's, and those do not end in 00. */
function decimalMarkOf(texts: string[], isMoney: boolean, { language = 'en', choice }: Hints): [DecimalMark, Reader['guess']?] {
  if (choice?.startsWith('decimal')) return [choice === 'decimal-comma' ? ',' : '.'];
  const marked = texts.filter((text) => /\d[.,]\d/.test(text));
  const doubtful = marked.filter((text) => !markShownBy(text));
  if (!doubtful.length) return ['.'];
  const usual = language === 'en' ? '.' : markOfLanguage(language);
  const votes = { '.': 0, ',': 0 };
  for (const shown of marked.map(markShownBy)) if (shown) votes[shown]++;
  const proofs = { ...votes };
  for (const text of doubtful) {
    const ifGrouped = /\d,\d/.test(text) ? '.' : ',';
    if (isMoney && (ifGrouped === usual || /00\D*$/.test(text))) votes[ifGrouped]++;
    else if (ifGrouped === usual) votes[usual] += 1 / HINTS_IN_A_PROOF;
  }
  const mark = votes['.'] === votes[','] ? usual : votes['.'] > votes[','] ? '.' : ',';
  const isSure = !proofs[mark === '.' ? ',' : '.'] && (proofs[mark] || (mark === usual && !doubtful[0].includes(mark)));
  const [taken, other] = mark === '.' ? (['decimal-point', 'decimal-comma'] as const) : (['decimal-comma', 'decimal-point'] as const);
  return [mark, isSure ? undefined : { taken, other, example: doubtful[0] }];
}

/** The first of the items whose key is the commonest. */
function commonest<Item>(items: Item[], keyOf: (item: Item) => unknown): Item | undefined {
  const counts = new Map<unknown, number>();
  for (const key of items.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  const most = Math.max(...counts.values());
  return items.find((item) => counts.get(keyOf(item)) === most);
}

/** "5 beds" is a quantity and "5 Mill Lane" is not, which shows in how many different words follow the numbers. */
function isNumeric(amounts: Amount[], probe: string[]): boolean {
  const plain = amounts.filter(({ prefix }) => !prefix);
  const known = countOf(plain, ({ name, unit }) => unit || !name);
  const words = new Set(plain.map(({ name, unit }) => (unit ? '' : name.slice(0, 3).toLowerCase())));
  return isMajority(known, probe) || (isMajority(plain.length, probe) && words.size <= Math.min(2, plain.length / 2));
}

/**
 * How to read a column's amounts or quantities, each in the column's usual unit. One that holds neither is `text`,
 * whose numbers a range can still take in, as with "Ages 3-5".
 */
export function measureReader(texts: string[], hints: Hints): Reader {
  const { words, language, choice } = hints;
  const isScore = SCORE_NAME.test(words);
  const probe = probeOf(texts).filter((text) => !FREE.test(text));
  const amountIn = (text: string, measures?: string, mark?: DecimalMark): Amount | undefined =>
    readAmount(isScore ? text.replace(/ ?(\/|out of).*/, '') : text, { language, measures, mark });
  const amounts = probe.flatMap((text) => amountIn(text) ?? []);
  const measured = amounts.filter(({ unit }) => unit && unit.measures !== 'count');
  const hasHours = measured.some(({ unit }) => unit!.measures === 'duration');
  let measures = commonest(measured, ({ name, unit }) => (name === 'm' && hasHours ? 'duration' : unit!.measures))?.unit!.measures;
  if (measures === 'length' && (hasHours || DURATION_NAME.test(words)) && measured.some(({ name }) => name === 'm')) measures = 'duration';
  // Alone, "5p" and "20 C" are no money.
  if (measures === 'money' && !probe.some((text) => /[$¢-¥₠-₿]|\w{3}|[^ -~°]|kr|r[spm]/i.test(text))) measures = undefined;
  if (PRICE_WORDS.test(words)) measures = 'money';

  const [mark, guess] = decimalMarkOf(texts, measures === 'money', hints);
  const own = probe.flatMap((text) => amountIn(text, measures) ?? []).filter(({ name, unit }) => name && (measures ? unit?.measures === measures : true));
  const usual = commonest(own.filter(({ unit }) => measures !== 'money' || unit!.size === 1), ({ name, unit }) => unit?.size ?? name);
  // Where every cell has the K, as with "3000K", it is their unit.
  const isScaled = measures ? measures !== 'money' : own.length === amounts.length && own.every(({ unit }) => unit?.size === usual!.unit?.size);
  const size = (isScaled && usual?.unit?.size) || 1;
  const isChosen = /amount|quantity|decimal/.test(choice ?? '');
  const isMeasure = isChosen || isNumeric(amounts, probe) || (measures === 'money' && isMajority(amounts.length, probe));
  const prefix = commonest(amounts, (amount) => amount.prefix)?.prefix;
  const hasPrefix = isMajority(countOf(amounts, (amount) => amount.prefix === prefix) - 1, probe.slice(1));

  function read(text: string, isBound?: boolean): Span | undefined {
    if (measures === 'money' && FREE.test(text)) return [0];
    const clock = measures === 'duration' && text.includes(':') && readTime(text);
    if (clock) return [clock[0] / size];
    const amount = amountIn(text, measures, isBound ? decimalMarkOf([text], measures === 'money', { words, language })[0] : mark);
    if (!amount || (amount.prefix && !isMeasure && !(hasPrefix && amount.prefix === prefix))) return undefined;
    const { low, high, unit } = amount;
    const isForeign = unit && isMeasure && measures && unit.measures !== measures && unit.measures !== 'count';
    if (isForeign) return undefined;
    const scale = unit && (measures ? unit.measures === measures : isScaled || unit.measures === 'money') ? (measures || isScaled ? size : unit.size) : 1;
    const scaled = (end: number): number => +(end / scale).toPrecision(12) || end / scale;
    return high === undefined ? [scale === 1 ? low : scaled(low)] : [scaled(low), scaled(high)];
  }
  if (!isMeasure) return { kind: 'text', read };
  const hasUnit = measures !== 'money' && !!usual && (isScaled || usual.unit?.measures !== 'count');
  return { kind: hasUnit && choice !== 'amount' ? 'quantity' : 'amount', isOrdered: true, read, guess, measures, unit: hasUnit || measures ? usual?.name : undefined };
}
