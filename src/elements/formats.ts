import { amountOf, isBareNumber } from '../engine/columns/amounts.js';
import { localesOf } from '../engine/columns/locale.js';
import type { Search } from '../hub/search.js';

const METRES_IN_A_MILE = 1609.344;

/** The element's language, own or inherited, as `Intl` takes it. */
export const localesFor = (element: Element): string[] =>
  localesOf(element.closest('[lang]')?.getAttribute('lang') || undefined);

/** A bare amount as money, if the search has a `currency`. Any other text stays as it is written. */
export function asMoney(text: string, host: Element & { search: Search }): string {
  const { currency } = host.search.allSettings;
  if (!currency || !isBareNumber(text)) return text;
  return amountOf(text).toLocaleString(localesFor(host), { style: 'currency', currency });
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
