import type { LanguageTable } from './table.js';

export default {
  common:
    'der die das den dem des ein eine einen einem einer und oder von vom zu zum zur in im an am auf für mit bei aus ist sind wird werden kann muss hat habe ich mich mir mein meine sie es man wie was wann wo wer warum welche welcher welches gibt wenn dass',
  same: 'und=& eins=1 zwei=2 drei=3 vier=4 fünf=5 sechs=6 sieben=7 acht=8 neun=9 zehn=10 sankt=st strasse=str doktor=dr nummer=nr liter=l',
  endings: '=e=en=er=es=em=n=s en=t=te=ung',
} satisfies LanguageTable;
