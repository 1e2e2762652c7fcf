import type { LanguageTable } from './table.js';

export default {
  common:
    'le la les un une des du de et ou à au aux en dans sur pour par avec est sont je il on mon ma mes ce se que qui quoi quel quelle quels quelles comment quand pourquoi combien puis peut peux',
  same: 'et=& deux=2 trois=3 quatre=4 cinq=5 six=6 sept=7 huit=8 neuf=9 dix=10 premier=1er deuxième=2e troisième=3e saint=st sainte=ste avenue=av boulevard=bd docteur=dr litre=l',
  endings: '=s=x=e=es al=aux er=e=es=ez=ent=ee=ees eur=euse if=ive',
} satisfies LanguageTable;
