import { decimalMarkOf } from '../amount-reader.js';
import { readAmount, rounded, type Amount, type DecimalMark, type Unit } from '../amounts.js';
import { PRICE_WORDS, wording } from '../names.js';
import { isMajority, probeOf, type Hints, type Reader, type Span } from '../reader.js';
import { readTime } from './times.js';
import { unitOf } from './units.js';

const DURATION_NAME = wording('time|prep|cook', 'duration|runtime|dauer|durée|duraci');
/** Where the next part of "1 hr 30 min" or 5' 10" begins. */
const NEXT_PART = /(?<=\d ?[^\d\s.,/(+–—~-]+\.?)(?:,| and)? ?(?=\d)/;

/** The first of the items whose key is the commonest. */
function commonest<Item>(items: Item[], keyOf: (item: Item) => unknown): Item | undefined {
  const counts = new Map<unknown, number>();
  for (const key of items.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  const most = Math.max(...counts.values());
  return items.find((item) => counts.get(keyOf(item)) === most);
}

/** In the base unit of what it measures, with its parts added up. */
function readQuantity(
  given: string,
  unitNamed: (name: string) => Unit | undefined,
  mark?: DecimalMark,
): Amount | undefined {
  const text = given
    .replace(/^PT(?=\d).*/, (duration) => duration.slice(2).toLowerCase())
    .replace(/(?<=\d ?)(m|ft)2\b/g, 'sq$1')
    .replace(/\b(fl|sq)\.? /gi, '$1');
  const whole = readAmount(text, { mark, unitOf: unitNamed });
  if (whole) return whole.currency ? undefined : whole;
  const [first, ...others] = text.split(NEXT_PART).map((part) => readAmount(part, { mark, unitOf: unitNamed }));
  if (!first?.unit) return undefined;
  const { measures } = first.unit;
  // The last part of "1h30" and 5'10 goes without saying.
  const unsaid = unitNamed(measures === 'length' ? 'in' : 'min')!;
  let { size } = first.unit;
  for (const part of others) {
    const unit = part?.name ? part.unit : unsaid;
    if (!part || unit?.measures !== measures || unit.size >= size) return undefined;
    first.low += part.name ? part.low : part.low * unit.size;
    size = unit.size;
  }
  return first;
}

/** How to read a column's quantities, each in the column's usual unit, if that is what it holds. */
export function quantityReader(texts: string[], hints: Hints): Reader | undefined {
  const { words, language, choice } = hints;
  const probe = probeOf(texts);
  if (PRICE_WORDS.test(words) && choice !== 'quantity') return undefined;
  const hasMinutes = DURATION_NAME.test(words) || probe.some((text) => /\d ?(h|hrs?|min)(?![a-z])/i.test(text));
  // A capital M is millions.
  const unitNamed = (name: string): Unit | undefined =>
    name === 'M' ? undefined : unitOf(hasMinutes && name === 'm' ? 'min' : name, language);
  // "4 km west of Leeds" is a place.
  const quantities = probe
    .filter((text) => !/( [^\d ]+){4}$/.test(text))
    .flatMap((text) => readQuantity(text, unitNamed) ?? [])
    .filter(({ prefix }) => !prefix);
  const known = quantities.filter(({ unit }) => unit);
  const measures = commonest(known, ({ unit }) => unit!.measures)?.unit!.measures;
  const own = known.filter(({ unit }) => unit!.measures === measures);
  if (!own[0] || !isMajority(own.length + quantities.filter(({ name }) => !name).length, probe)) return undefined;
  const usual = commonest(own, ({ unit }) => unit!.size)!;
  const [mark, guess] = decimalMarkOf(texts, hints);

  function read(text: string, isBound?: boolean): Span | undefined {
    const clock = measures === 'duration' && text.includes(':') ? readTime(text) : undefined;
    if (clock) return [clock[0] / usual.unit!.size];
    const quantity = readQuantity(text, unitNamed, isBound ? decimalMarkOf([text], { words, language })[0] : mark);
    if (!quantity || (quantity.name && quantity.unit?.measures !== measures)) return undefined;
    const [low, high] = [quantity.low, quantity.high ?? 0].map((end) =>
      rounded(quantity.unit ? end / usual.unit!.size : end),
    );
    return high ? [low, high] : [low];
  }
  const takesUnit = (name: string): boolean => unitNamed(name)?.measures === measures;
  return { kind: 'quantity', isOrdered: true, read, guess, unit: usual.name, takesUnit };
}
