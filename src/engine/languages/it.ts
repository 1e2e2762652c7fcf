import { LETTER_SIZES } from './letter-sizes.js';
import type { LanguageTable } from './table.js';

export default {
  common:
    'il lo la i gli le un uno una e o di del dello della dei degli delle a al allo alla ai alle da dal dalla ' +
    'in nel nella su sul sulla con per tra fra senza è sono si mi io mio mia miei ci che chi come cosa quale ' +
    'quali qual quando dove perché quanto quanti posso può ho ha se',
  everyday:
    'adesso altro altra anche ancora andare avere bene devo dopo essere fa faccio fare già giorno ma molto ' +
    'ogni ora più prima questo questa qui sapere serve solo tempo tutto tutti usare vedere voglio volta vuole',
  same:
    `${LETTER_SIZES} ` +
    'e=& due=2 tre=3 quattro=4 cinque=5 sei=6 sette=7 otto=8 nove=9 dieci=10 san=santo=santa=s piazza=pza ' +
    'dottor=dottore=dott numero=n plus=+ x=×',
  endings:
    'o=a=i=e co=ca=chi=che=ci go=ga=ghi=ghe=gi io=i cia=ce gia=ge are=o=a=i=ano=ato=ata=ati=ate=ando=azione ' +
    'ere=o=e=ono=uto=uta=endo ire=o=e=ono=ito=ita=isco=isce',
  units:
    'mm=millimetro cm=centimetro m=metro km=chilometro mg=milligrammo g=grammo=gr kg=chilogrammo=chilo=chili ' +
    'ml=millilitro cl=centilitro l=litro in=pollice=″ w=watt kw=chilowatt v=volt gb=gigabyte=giga tb=terabyte ' +
    'h=ora=ore min=minuto',
  sizes: 's=piccolo=piccola m=medio=media l=grande xl=extra-grande',
  denials: { no: 'non no', without: 'senza', free: '', ends: 'con per in', suffixes: '' },
  intents: {
    atMost: 'meno di #|a meno di #|sotto #|sotto i #|sotto gli #|fino a #|al massimo #|massimo #|max #|# o meno',
    atLeast: 'più di #|oltre #|oltre i #|sopra #|sopra i #|almeno #|a partire da #|minimo #|# o più',
    between: 'tra # e #|fra # e #|tra i # e i #|da # a #|# a #',
    cheapest:
      'più economico|più economica|più economici|più economiche|economico|economica|meno caro|meno cara|' +
      'meno costoso|prezzo più basso',
    dearest: 'più caro|più cara|più cari|più care|più costoso|più costosa|prezzo più alto',
    newest: 'più recente|più recenti|più nuovo|più nuova|novità',
    oldest: 'più vecchio|più vecchia|più vecchi|più vecchie|meno recente|meno recenti',
    today: 'oggi|stasera',
    tomorrow: 'domani',
    weekend: 'questo fine settimana|questo weekend|nel fine settimana|nel weekend',
    week: 'questa settimana',
    month: 'questo mese',
    upcoming: 'prossimi|prossime|prossimamente|in arrivo',
    not: 'non|no|senza',
  },
} satisfies LanguageTable;
