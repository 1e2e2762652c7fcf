import core from './en-core.js';
import { LETTER_SIZES } from './letter-sizes.js';
import type { LanguageTable } from './table.js';

export default {
  ...core,
  common: `${core.common} without`,
  everyday:
    'about after again all also am any back bad been before best better both but buy call come cost could day done ' +
    'each else even ever far find give go going good got had help here into just keep know last late let like long ' +
    'look lost made make many may mean might more most much must need new next not now off old once only other out ' +
    'over own possible put right safe same say see send should so some soon still such sure take tell than them then ' +
    'they thing time too try up us use used using very want way well went will work would',
  same:
    `${core.same} inch=inches=in=″ feet=foot=ft=′ x=×=by plus=+ fort=ft mount=mt avenue=ave boulevard=blvd drive=dr ` +
    'lane=ln square=sq highway=hwy doctor=dr junior=jr senior=sr company=co limited=ltd department=dept ' +
    'volume=vol versus=vs',
  units:
    'mm=millimetre=millimeter cm=centimetre=centimeter m=metre=meter km=kilometre=kilometer mg=milligram g=gram=gr ' +
    'kg=kilogram=kilo ml=millilitre=milliliter cl=centilitre l=litre=liter=ltr in=inch=inches=″ ft=foot=feet=′ ' +
    'yd=yard mi=mile oz=ounce lb=lbs=pound gal=gallon qt=quart pt=pint w=watt kw=kilowatt v=volt a=amp=ampere ' +
    'mb=megabyte gb=gigabyte=gig tb=terabyte h=hr=hrs=hour min=minute pc=pcs=piece pk=pack',
  sizes: `xs=extra-small=x-small s=small m=medium l=large xl=extra-large=x-large ${LETTER_SIZES}`,
  denials: {
    no: 'no non',
    without: 'without',
    free: 'free',
    ends: 'with in for shipping delivery',
    suffixes: 'free less',
  },
} satisfies LanguageTable;
