import type { Unit } from '../amounts.js';
import { perLanguage } from '../locale.js';

/** By what they measure: each unit's size, its name in `Intl` where it has one, and its symbols. */
const UNITS = {
  mass: '1 gram g gr,1e3 kilogram kg kilo,.001 mg,453.59237 pound lb,28.349523125 ounce oz,6350.29318 stone,1e6 t tonne',
  length:
    "1 meter m,.01 centimeter cm,.001 millimeter mm,1e3 kilometer km,.0254 inch in \" ′′ ” '',.3048 foot ft ' ′ ’,.9144 yard yd,1609.344 mile mi",
  volume:
    '1 liter l ltr,.001 milliliter ml cc,.01 cl,.1 dl,.0295735 fluid-ounce floz,3.785411784 gallon gal,.946353 qt quart',
  duration:
    '1 second s sec,60 minute min,3600 hour h hr,86400 day d night,604800 week wk,2629800 month mo,31557600 year y yr,.001 ms',
  data: '1 byte,1e3 kilobyte kb ko,1e6 megabyte mb,1e9 gigabyte gb go,1e12 terabyte tb',
  area: '1 sqm qm,.09290304 sqft sf,4046.856 acre ac,1e4 hectare ha',
  power: '1 w watt,1e3 kw',
  frequency: '1 hz,1e3 khz,1e6 mhz,1e9 ghz',
};

const keyOf = (name: string): string => name.toLowerCase().replace(/[\s.-]/g, '');

const ENTRIES = Object.entries(UNITS).flatMap(([measures, list]) =>
  list.split(',').map((entry) => {
    const [size, ...names] = entry.split(' ');
    return { names, unit: { measures, size: +size } };
  }),
);
const SYMBOLS = new Map(ENTRIES.flatMap(({ names, unit }) => names.map((name) => [keyOf(name), unit] as const)));

/** "Stunden", "livres": as one, two and five of a thing are written, which covers the plurals. */
const namesIn = perLanguage((locales): Map<string, Unit> => {
  const names = new Map<string, Unit>();
  const known = Intl.supportedValuesOf('unit');
  for (const {
    names: [id],
    unit,
  } of ENTRIES.filter((entry) => known.includes(entry.names[0]))) {
    for (const unitDisplay of ['long', 'short'] as const) {
      const format = new Intl.NumberFormat(locales, { style: 'unit', unit: id, unitDisplay });
      for (const part of [1, 2, 5].flatMap((count) => format.formatToParts(count))) {
        if (part.type === 'unit') names.set(keyOf(part.value), unit);
      }
    }
  }
  return names;
});

/** The unit that a symbol or word stands for, in English or in the given language. */
export function unitOf(name: string, language = 'en'): Unit | undefined {
  const key = keyOf(name);
  const english = key
    .replace(/(?<=..)s$|(?<=ch)es$/, '')
    .replace(/(?<=met|lit)re$/, 'er')
    .replace('feet', 'ft');
  return (
    SYMBOLS.get(key) ??
    SYMBOLS.get(english) ??
    (key && !/^en\b/.test(language) ? namesIn(language).get(key) : undefined)
  );
}
