/** What to ask `Intl` for. English stands in for a tag that is mistyped or unknown, whatever the device's own language. */
export function localesOf(language = 'en'): string[] {
  try {
    return Intl.getCanonicalLocales([language.replace('_', '-'), 'en']);
  } catch {
    return ['en'];
  }
}

/** A server hears of any language that a request cares to name. */
const MOST_REMEMBERED = 64;

/** Making a formatter takes a good part of a millisecond, so what it says of a language is kept. */
export function perLanguage<Known>(learn: (locales: string[]) => Known): (language?: string) => Known {
  const known = new Map<string | undefined, Known>();
  return (language) => {
    if (known.size > MOST_REMEMBERED) known.clear();
    if (!known.has(language)) known.set(language, learn(localesOf(language)));
    return known.get(language)!;
  };
}

export const collatorOf = /* @__PURE__ */ perLanguage((locales) => new Intl.Collator(locales, { numeric: true }));

/** Digits, fractions, marks and spaces of any script as ASCII ones. */
export const plainly = (text: string): string =>
  (/[^ -~]/.test(text)
    ? text
        .replace(/(?<=\d)[¼-¾⅐-⅞]/g, ' $&')
        .normalize('NFKC')
        .replace(/[٠-٩۰-۹]/g, (digit) => `${digit.charCodeAt(0) % 16}`)
        .replace(/٫/g, '.')
        .replace(/٬/g, ',')
        .replace(/⁄/g, '/')
        .replace(/[\u200e\u200f\u061c]/g, '')
    : text
  )
    .replace(/\s+/g, ' ')
    .trim();
