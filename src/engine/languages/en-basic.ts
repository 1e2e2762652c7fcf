import type { LanguageTable } from './table.js';

/** All that the bare index knows of English. en-core.ts and en.ts add to it. */
export default {
  common:
    'a an the and or of to in on at for with by from as is are was were be it i my me you your we our do does did ' +
    'can get have has how what when where which who why that this there if',
  endings: '=s=es=ed=ing e=ed=ing y=ies=ied f=fe=ves p=pped=pping t=tted=tting n=nned=nning g=gged=gging',
} satisfies LanguageTable;
