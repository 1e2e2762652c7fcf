import { LETTER_SIZES } from './letter-sizes.js';
import type { LanguageTable } from './table.js';

export default {
  common:
    'der die das den dem des ein eine einen einem einer und oder von vom zu zum zur in im an am auf für mit ' +
    'bei aus ist sind wird werden kann muss hat habe ich mich mir mein meine sie es man wie was wann wo wer ' +
    'warum welche welcher welches gibt wenn dass ohne',
  everyday:
    'aber alle als also andere auch bekomme bekommen bin bis bitte da dann darf diese dieser doch dürfen etwas ' +
    'ganz geht gehen gut haben heute hier ihr immer jetzt jemand können kommt lange machen mehr müssen nach ' +
    'nicht noch nur oft passiert schon sehr sein sich sicher so soll sollte tun über um uns unter viel viele ' +
    'vor war weiß wir wieder wissen wohl wurde zeit',
  same:
    `${LETTER_SIZES} ` +
    'und=& eins=1 zwei=2 drei=3 vier=4 fünf=5 sechs=6 sieben=7 acht=8 neun=9 zehn=10 sankt=st strasse=str ' +
    'doktor=dr nummer=nr liter=l plus=+ x=×',
  endings: '=e=en=er=es=em=n=s en=t=te=ung',
  units:
    'mm=millimeter cm=zentimeter m=meter km=kilometer mg=milligramm g=gramm kg=kilogramm=kilo ml=milliliter ' +
    'cl=zentiliter l=liter in=zoll=″ w=watt kw=kilowatt v=volt gb=gigabyte tb=terabyte h=std=stunde min=minute',
  sizes: 's=klein m=mittel l=groß xl=extra-groß',
  denials: {
    no: 'kein keine keinen nicht',
    without: 'ohne',
    free: 'frei',
    ends: 'mit für in aus haus',
    suffixes: 'frei los',
  },
  intents: {
    atMost:
      'unter #|bis #|bis zu #|weniger als #|günstiger als #|billiger als #|höchstens #|maximal #|max #|' +
      '# oder weniger',
    atLeast: 'über #|ab #|mehr als #|mindestens #|# oder mehr',
    between: 'zwischen # und #|von # bis #|# bis #',
    cheapest:
      'günstigste|günstigster|günstigstes|günstigsten|billigste|billigster|billigstes|billigsten|günstige|' +
      'günstiger|günstiges|günstigen|billige|billiger|billiges|billigen|günstig|billig|am günstigsten|' +
      'am billigsten|niedrigster preis',
    dearest: 'teuerste|teuerster|teuerstes|teuersten|am teuersten|höchster preis',
    newest:
      'neueste|neuester|neuestes|neuesten|neuste|neuster|neustes|neusten|aktuellste|aktuellster|aktuellstes|' +
      'aktuellsten',
    oldest: 'älteste|ältester|ältestes|ältesten',
    today: 'heute|heute abend',
    tomorrow: 'morgen',
    weekend: 'dieses wochenende|am wochenende|an diesem wochenende',
    week: 'diese woche|in dieser woche',
    month: 'diesen monat|in diesem monat',
    upcoming:
      'demnächst|kommende|kommender|kommendes|kommenden|bevorstehende|bevorstehender|bevorstehendes|' +
      'bevorstehenden',
    not: 'nicht|kein|keine|ohne',
  },
} satisfies LanguageTable;
