import { LETTER_SIZES } from './letter-sizes.js';
import type { LanguageTable } from './table.js';

/** A noun takes the plural, then an owner, then a case. Folding leaves two sets of vowels of Turkish's four. */
const NOUN_ENDINGS = [
  '',
  'ler leri lere lerde lerden lerin lerim lerini lar ları lara larda lardan ların larım larını',
  'i u yi yu si su e a ye ya de da te ta den dan ten tan in un nin nun le la yle yla',
  'im um imi umu ini unu ine ına una inde ında unda sini sunu',
]
  .join(' ')
  .replaceAll(' ', '=');
/** A last consonant softens before a vowel: "kitap", "kitabı". */
const SOFTENED = ['pb', 'td', 'kğ']
  .map(([hard, soft]) => [hard, ...'i u e a in un im um ini'.split(' ').map((ending) => soft + ending)].join('='))
  .join(' ');

export default {
  common:
    've veya ile bir bu şu o için de da mi mı mu mü ne neden niçin nasıl nerede nereden nereye hangi hangisi ' +
    'kim kimdir kaç nedir ben benim bana var ki gibi olan',
  everyday:
    'ama ancak az bazı çok daha değil diğer en gerek gerekir gün hem her iyi kadar lazım olarak olur önce ' +
    'sadece sonra şey şimdi tüm yapmak yaparım yok zaman',
  same:
    `${LETTER_SIZES} ` +
    've=& iki=2 üç=3 dört=4 beş=5 altı=6 yedi=7 sekiz=8 dokuz=9 cadde=caddesi=cad sokak=sok=sk ' +
    'mahalle=mahallesi=mah doktor=dr plus=+ x=×',
  endings: `${NOUN_ENDINGS} ${SOFTENED} mek=mak=me=ma=di=du=ti=tu=iyor=uyor=ir=ur=er=ar=ebilirim=abilirim`,
  shortestStem: 2,
  units:
    'mm=milimetre cm=santimetre=santim m=metre km=kilometre mg=miligram g=gram=gr kg=kilogram=kilo ' +
    'ml=mililitre cl=santilitre l=litre=lt in=inç=″ w=vat=watt kw=kilovat v=volt gb=gigabayt tb=terabayt ' +
    'h=saat min=dk=dakika',
  sizes: 's=küçük m=orta l=büyük xl=çok-büyük',
  denials: { no: '', without: '', free: 'yok olmadan olmayan içermeyen', ends: '', suffixes: 'siz suz' },
  intents: {
    atMost: '# altı|# altında|# ve altı|en fazla #|en çok #|maksimum #|# den az|# dan az|# den ucuz|# dan ucuz',
    atLeast: '# üstü|# üzeri|# üzerinde|# ve üzeri|en az #|minimum #|# den fazla|# dan fazla',
    between: '# ile # arası|# ile # arasında|#-# arası|# # arası',
    cheapest: 'en ucuz|ucuz|en uygun|en düşük fiyat',
    dearest: 'en pahalı|en yüksek fiyat',
    newest: 'en yeni|en son',
    oldest: 'en eski',
    today: 'bugün|bu akşam|bu gece',
    tomorrow: 'yarın',
    weekend: 'bu hafta sonu|hafta sonu|bu haftasonu',
    week: 'bu hafta',
    month: 'bu ay',
    upcoming: 'yaklaşan|yakında',
    not: 'olmayan',
  },
} satisfies LanguageTable;
