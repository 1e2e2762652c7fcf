import { LETTER_SIZES } from './letter-sizes.js';
import type { LanguageTable } from './table.js';

export default {
  common:
    'i a oraz lub albo w we na z ze do od o po za dla przy bez jest są się to ten ta te czy jak co gdzie kiedy ' +
    'kto dlaczego ile jaki jaka jakie który która które mogę można może mam ma mi mnie mój moja moje że',
  everyday:
    'ale bardzo będzie być był chcę czas długo dobrze dzień gdy inne jeszcze jeśli już mieć muszę nie przed ' +
    'przez tak także tam teraz też trwa trzeba tu tylko wszystko więcej zrobić',
  same:
    `${LETTER_SIZES} ` +
    'i=& jeden=1 dwa=2 trzy=3 cztery=4 pięć=5 sześć=6 siedem=7 osiem=8 dziewięć=9 dziesięć=10 święty=św ' +
    'ulica=ul aleja=al doktor=dr numer=nr plus=+ x=×',
  endings:
    '=a=e=i=o=u=y=em=om=ów=owi=ie=ach=ami y=i=a=e=ego=ej=emu=ych=ich=ym=im=ymi=imi ek=ka=ki=ku=kiem=ków=ce ' +
    'ec=ca=ce=cu=ców ać=am=a=asz=ają=ał=ała=anie=ania ić=ię=i=isz=ił=enie ować=uję=uje=ują=owanie',
  units:
    'mm=milimetr cm=centymetr m=metr km=kilometr mg=miligram g=gram kg=kilogram=kilo ml=mililitr cl=centylitr ' +
    'l=litr in=cal=″ w=wat kw=kilowat v=wolt gb=gigabajt tb=terabajt h=godz=godzina min=minuta',
  sizes: 's=mały=mała=małe m=średni=średnia=średnie l=duży=duża=duże xl=bardzo-duży',
  denials: { no: 'nie', without: 'bez', free: '', ends: 'z ze dla do w', suffixes: '' },
  intents: {
    atMost: 'poniżej #|do #|mniej niż #|taniej niż #|najwyżej #|maksymalnie #|max #|# lub mniej',
    atLeast: 'powyżej #|ponad #|od #|więcej niż #|co najmniej #|minimum #|# lub więcej',
    between: 'między # a #|pomiędzy # a #|między # i #|od # do #|# do #',
    cheapest: 'najtańszy|najtańsza|najtańsze|najtaniej|tani|tania|tanie|najniższa cena',
    dearest: 'najdroższy|najdroższa|najdroższe|najwyższa cena',
    newest: 'najnowszy|najnowsza|najnowsze',
    oldest: 'najstarszy|najstarsza|najstarsze',
    today: 'dziś|dzisiaj|dziś wieczorem',
    tomorrow: 'jutro',
    weekend: 'w ten weekend|w weekend|ten weekend',
    week: 'w tym tygodniu|ten tydzień',
    month: 'w tym miesiącu|ten miesiąc',
    upcoming: 'nadchodzące|najbliższe|wkrótce',
    not: 'nie|bez',
  },
} satisfies LanguageTable;
