import { perLanguage } from './locale.js';

export interface Unit {
  /** What it measures; `count` for a multiplier such as K, and `money` for pence and cents. */
  measures: string;
  size: number;
}

/** By what they measure: each unit's size, its name in `Intl` where it has one, and its symbols. */
const UNITS = {
  mass: '1 gram g gr,1e3 kilogram kg kilo,.001 mg,453.59237 pound lb,28.349523125 ounce oz,6350.29318 stone,1e6 t tonne',
  length:
    "1 meter m,.01 centimeter cm,.001 millimeter mm,1e3 kilometer km,.0254 inch in \" ′′ ” '',.3048 foot ft ' ′ ’,.9144 yard yd,1609.344 mile mi",
  volume: '1 liter l ltr,.001 milliliter ml cc,.01 cl,.1 dl,.0295735 fluid-ounce floz,3.785411784 gallon gal,.946353 qt quart',
  duration:
    '1 second s sec,60 minute min,3600 hour h hr,86400 day d night,604800 week wk,2629800 month mo,31557600 year y yr,.001 ms',
  data: '1 byte,1e3 kilobyte kb ko,1e6 megabyte mb,1e9 gigabyte gb go,1e12 terabyte tb',
  area: '1 m2 sqm qm,.09290304 ft2 sqft sf,4046.856 acre ac,1e4 hectare ha',
  power: '1 w watt,1e3 kw',
  frequency: '1 hz,1e3 khz,1e6 mhz,1e9 ghz',
  count: '1e3 k thousand,1e5 lakh,1e6 mn mio million,1e7 crore cr,1e9 b bn billion',
  money: '.01 p pence c ct cent ¢',
};

const keyOf = (name: string): string => name.toLowerCase().replace(/[\s.-]/g, '');

const ENTRIES = Object.entries(UNITS).flatMap(([measures, list]) =>
  list.split(',').map((entry) => {
    const [size, ...names] = entry.split(' ');
    return { names, unit: { measures, size: +size } };
  }),
);
const SYMBOLS = new Map(ENTRIES.flatMap(({ names, unit }) => names.map((name) => [keyOf(name), unit] as const)));

/** "Stunden", "livres", "Mio.", "万": as one, two and five of a thing are written, which covers the plurals. */
const namesIn = perLanguage((locales): Map<string, Unit> => {
  const names = new Map<string, Unit>();
  function learn(options: Intl.NumberFormatOptions, size: number, unit: Unit): void {
    const format = new Intl.NumberFormat(locales, options);
    for (const parts of [1, 2, 5].map((count) => format.formatToParts(count * size))) {
      const name = parts.find(({ type }) => type === 'unit' || type === 'compact');
      if (name && !names.has(keyOf(name.value))) names.set(keyOf(name.value), unit);
    }
  }
  const known = Intl.supportedValuesOf('unit');
  for (const display of ['long', 'short'] as const) {
    for (const { names: [name], unit } of ENTRIES) {
      if (known.includes(name)) learn({ style: 'unit', unit: name, unitDisplay: display }, 1, unit);
    }
    for (const size of [1e3, 1e4, 1e6, 1e8, 1e9]) {
      learn({ notation: 'compact', compactDisplay: display }, size, { measures: 'count', size });
    }
  }
  return names;
});

/** The unit that a symbol or word stands for, in English or in the given language. */
export function unitOf(name: string, language = 'en'): Unit | undefined {
  const key = keyOf(name);
  const english = key.replace(/(?<=..)s$|(?<=ch)es$/, '').replace(/(?<=met|lit)re$/, 'er').replace('feet', 'ft');
  return SYMBOLS.get(key) ?? SYMBOLS.get(english) ?? (key && !/^en\b/.test(language) ? namesIn(language).get(key) : undefined);
}
