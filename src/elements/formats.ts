import { localesOf } from '../engine/columns/locale.js';
import type { Search } from '../hub/search.js';

/** A whole part and decimals. "1.200" could be either, so it stays as it is written. */
const BARE_NUMBER = /^(-?\d+(?:[.,'’\s]\d{3})*(?=[.,]\d\d?$)|-?\d+$)(?:[.,](\d+))?$/;
const METRES_IN_A_MILE = 1609.344;

/** The element's language, own or inherited, as `Intl` takes it. */
export const localesFor = (element: Element): string[] =>
  localesOf(element.closest('[lang]')?.getAttribute('lang') || undefined);

/** A bare amount as money, if the search has a `currency`. Any other text stays as it is written. */
export function asMoney(text: string, host: Element & { search: Search }): string {
  const { currency } = host.search.allSettings;
  const [, whole, decimals = 0] = BARE_NUMBER.exec(text.trim()) ?? [];
  if (!currency || !whole) return text;
  return Number(`${whole.replace(/[^\d-]/g, '')}.${decimals}`).toLocaleString(localesFor(host), {
    style: 'currency',
    currency,
  });
}

export function asDistance(metres: number, host: Element): string {
  const locales = localesFor(host);
  // A page in plain "en" leaves it to the visitor's own country.
  const inMiles = /^en-(US|GB)/.test(locales[0] === 'en' ? navigator.language : locales[0]);
  const distance = metres / (inMiles ? METRES_IN_A_MILE : 1000);
  const format = {
    style: 'unit',
    unit: inMiles ? 'mile' : 'kilometer',
    maximumFractionDigits: +(distance < 10),
  } as const;
  return distance.toLocaleString(locales, format);
}
