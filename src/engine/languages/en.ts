import core from './en-core.js';
import { LETTER_SIZES } from './letter-sizes.js';
import type { LanguageTable } from './table.js';

export default {
  ...core,
  common: `${core.common} without`,
  everyday:
    'about after all also any back been before best but buy come cost could day find give go good got had help just ' +
    'keep know last like long look made make many may more most much need new not now off only other out over put ' +
    'safe same see should so some still take tell than them then they thing time up use using want way will work would',
  same:
    `${core.same} ${LETTER_SIZES} ` +
    'inch=inches=in=″ feet=foot=ft=′ x=×=by plus=+ fort=ft mount=mt avenue=ave boulevard=blvd drive=dr ' +
    'lane=ln square=sq highway=hwy doctor=dr junior=jr company=co limited=ltd volume=vol versus=vs',
  units:
    'mm=millimetre=millimeter cm=centimetre=centimeter m=metre=meter km=kilometre=kilometer mg=milligram g=gram=gr ' +
    'kg=kilogram=kilo ml=millilitre=milliliter cl=centilitre l=litre=liter=ltr in=inch=inches=″ ft=foot=feet=′ ' +
    'yd=yard mi=mile oz=ounce lb=lbs=pound gal=gallon qt=quart pt=pint w=watt kw=kilowatt v=volt a=amp=ampere ' +
    'mb=megabyte gb=gigabyte=gig tb=terabyte h=hr=hrs=hour min=minute pc=pcs=piece pk=pack',
  sizes: 'xs=extra-small=x-small s=small m=medium l=large xl=extra-large=x-large xxl=xx-large',
  denials: {
    no: 'no non',
    without: 'without',
    free: 'free',
    ends: 'with in for shipping delivery',
    suffixes: 'free less',
  },
} satisfies LanguageTable;
