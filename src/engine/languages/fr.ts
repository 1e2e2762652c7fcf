import { LETTER_SIZES } from './letter-sizes.js';
import type { LanguageTable } from './table.js';

export default {
  common:
    'le la les un une des du de et ou à au aux en dans sur pour par avec est sont je il on mon ma mes ce se ' +
    'que qui quoi quel quelle quels quelles comment quand pourquoi combien puis peut peux sans',
  everyday:
    'aller alors après aussi autre avant avoir bien cette chose comme dois donc elle encore être faire fait ' +
    'faut ici jour mais même ne nous pas peu plus pouvoir prendre savoir si temps tous tout très trop veux ' +
    'voir votre vous',
  same:
    `${LETTER_SIZES} ` +
    'et=& deux=2 trois=3 quatre=4 cinq=5 six=6 sept=7 huit=8 neuf=9 dix=10 premier=1er deuxième=2e ' +
    'troisième=3e saint=st sainte=ste avenue=av boulevard=bd docteur=dr litre=l plus=+ x=×',
  endings: '=s=x=e=es al=aux er=e=es=ez=ent=ee=ees eur=euse if=ive',
  units:
    'mm=millimètre cm=centimètre m=mètre km=kilomètre mg=milligramme g=gramme=gr kg=kilogramme=kilo ' +
    'ml=millilitre cl=centilitre l=litre in=pouce=″ w=watt kw=kilowatt v=volt gb=go=gigaoctet tb=to=téraoctet ' +
    'h=heure min=minute',
  sizes: 's=petit=petite m=moyen=moyenne l=grand=grande xl=très-grand',
  denials: { no: 'non', without: 'sans', free: '', ends: 'avec pour en', suffixes: '' },
  intents: {
    atMost: "moins de #|à moins de #|en dessous de #|jusqu'à #|au plus #|maximum #|max #|# ou moins",
    atLeast: 'plus de #|à plus de #|au-dessus de #|à partir de #|au moins #|minimum #|# ou plus|# et plus',
    between: 'entre # et #|de # à #|# à #',
    cheapest:
      'le moins cher|la moins chère|les moins chers|les moins chères|moins cher|moins chère|pas cher|pas chère|' +
      'prix le plus bas',
    dearest: 'le plus cher|la plus chère|les plus chers|les plus chères|plus cher|plus chère',
    newest: 'le plus récent|la plus récente|les plus récents|les plus récentes|plus récent|plus récente|nouveautés',
    oldest: 'le plus ancien|la plus ancienne|les plus anciens|les plus anciennes|plus ancien|plus ancienne',
    today: "aujourd'hui|ce soir",
    tomorrow: 'demain',
    weekend: 'ce week-end|ce weekend',
    week: 'cette semaine',
    month: 'ce mois-ci|ce mois',
    upcoming: 'à venir|prochains|prochaines|prochainement',
    not: 'non|pas|sans',
  },
} satisfies LanguageTable;
