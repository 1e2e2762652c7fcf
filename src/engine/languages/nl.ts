import { LETTER_SIZES } from './letter-sizes.js';
import type { LanguageTable } from './table.js';

/** Before an ending, a consonant doubles after a short vowel ("kat", "katten") and a long vowel halves ("boom", "bomen"). */
const RESPELLED = [...'bdfgklmnprst']
  .flatMap((last) => {
    const voiced = { f: 'v', s: 'z' }[last] ?? last;
    const halved = [...'aeou'].map((vowel) => `${vowel}${vowel}${last}=${vowel}${voiced}en=${vowel}${voiced}e`);
    return [`${last}=${last}${last}en=${last}${last}e`, ...halved];
  })
  .join(' ');

export default {
  common:
    'de het een en of van te in op aan bij met voor naar uit om zonder is zijn wordt worden ben kan kun kunt ' +
    'kunnen moet heb heeft ik mij me mijn je jij jullie u uw we wij er dat die dit deze hoe wat waar wanneer ' +
    'wie waarom welk welke hoeveel als',
  everyday:
    'al alle andere dag dan doe doen duurt gaan gaat goed hebben hier iets komt krijg krijgen lang maar maken ' +
    'mag meer niet nodig nog nu ook over tijd tot veel was wel weer weten wil zo zou',
  same:
    `${LETTER_SIZES} ` +
    'en=& twee=2 drie=3 vier=4 vijf=5 zes=6 zeven=7 acht=8 negen=9 tien=10 sint=st straat=str dokter=dr ' +
    'nummer=nr plus=+ x=×',
  endings: `=e=en=s=je=jes=tje=tjes=eren en=t=de=te=ing s=zen=ze f=ven=ve heid=heden ${RESPELLED}`,
  units:
    'mm=millimeter cm=centimeter m=meter km=kilometer mg=milligram g=gram=gr kg=kilogram=kilo ml=milliliter ' +
    'cl=centiliter l=liter in=inch=duim=″ w=watt kw=kilowatt v=volt gb=gigabyte tb=terabyte h=uur min=minuut',
  sizes: 's=klein=small m=middel=medium l=groot=large xl=extra-groot',
  denials: { no: 'geen niet', without: 'zonder', free: 'vrij', ends: 'met voor in', suffixes: 'vrij loos loze' },
  intents: {
    atMost: 'onder #|onder de #|minder dan #|goedkoper dan #|tot #|hoogstens #|maximaal #|max #|# of minder',
    atLeast: 'boven #|boven de #|meer dan #|vanaf #|minstens #|minimaal #|# of meer',
    between: 'tussen # en #|tussen de # en #|van # tot #|# tot #',
    cheapest: 'goedkoopste|goedkoop|goedkope|laagste prijs',
    dearest: 'duurste|hoogste prijs',
    newest: 'nieuwste|meest recente|recentste',
    oldest: 'oudste',
    today: 'vandaag|vanavond',
    tomorrow: 'morgen',
    weekend: 'dit weekend|in het weekend|komend weekend',
    week: 'deze week',
    month: 'deze maand',
    upcoming: 'binnenkort|komende|aankomende',
    not: 'niet|geen|zonder',
  },
} satisfies LanguageTable;
