const ACCENTS: Record<string, string> = {
  grave: '\u0300',
  acute: '\u0301',
  circ: '\u0302',
  tilde: '\u0303',
  macr: '\u0304',
  breve: '\u0306',
  dot: '\u0307',
  uml: '\u0308',
  ring: '\u030a',
  dblac: '\u030b',
  caron: '\u030c',
  cedil: '\u0327',
  ogon: '\u0328',
};
const ACCENTED = new RegExp(`^([a-zA-Z])(${Object.keys(ACCENTS).join('|')})$`);
const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf sigma tau upsilon phi chi psi omega';

/** The names that editors write, each before its character. HTML's whole table would double the engine's size. */
const NAMED = new Map(
  (
    'amp& AMP& lt< gt> quot" apos\' nbsp\xa0 ensp\u2002 emsp\u2003 thinsp\u2009 shy\xad zwnj\u200c zwj\u200d lrm\u200e rlm\u200f ' +
    'ndash– mdash— hellip… lsquo‘ rsquo’ sbquo‚ ldquo“ rdquo” bdquo„ laquo« raquo» lsaquo‹ rsaquo› bull• middot· ' +
    'copy© reg® trade™ sect§ para¶ dagger† deg° plusmn± times× divide÷ minus− micro\xb5 permil‰ prime′ Prime″ ' +
    'frac12½ frac14¼ frac34¾ sup1¹ sup2² sup3³ ordfª ordmº euro€ pound£ yen¥ cent¢ iexcl¡ iquest¿ acute´ le≤ ge≥ ne≠ ' +
    'larr← rarr→ uarr↑ darr↓ hearts♥ check✓ szligß aeligæ AEligÆ oeligœ OEligŒ oslashø OslashØ ethð ETHÐ thornþ THORNÞ ' +
    'lstrokł LstrokŁ dstrokđ DstrokĐ imathı'
  )
    .split(' ')
    .map((entry) => [entry.slice(0, -1), entry.slice(-1)]),
);
GREEK.split(' ').forEach((name, at) => {
  const letter = String.fromCharCode(0x3b1 + at);
  NAMED.set(name, letter).set(name[0].toUpperCase() + name.slice(1), letter.toUpperCase());
});

/** HTML reads the numbers from 128 to 159 as Windows does. */
const WINDOWS_CHARACTERS = '€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ';

/** What stands between `&` and `;` as a character, if it is one. */
export function characterOf(name: string): string | undefined {
  if (name[0] === '#') {
    const code = Number(name.replace('#', '0'));
    return code > 0 && code <= 0x10ffff ? (WINDOWS_CHARACTERS[code - 128] ?? String.fromCodePoint(code)) : undefined;
  }
  const [, letter, accent] = ACCENTED.exec(name) ?? [];
  return letter ? (letter + ACCENTS[accent]).normalize() : NAMED.get(name);
}
