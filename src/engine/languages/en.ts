import type { LanguageTable } from './table.js';

export default {
  common:
    'a an the and or of to in on at for with by from as is are was were be it i my me you your we our do does did ' +
    'can get have has how what when where which who why that this there if',
  same:
    'and=& one=1 two=2 three=3 four=4 five=5 six=6 seven=7 eight=8 nine=9 ten=10 first=1st second=2nd third=3rd ' +
    'fourth=4th fifth=5th saint=st street=st road=rd inch=in feet=foot=ft pound=lb ounce=oz',
  endings: '=s=es=ed=ing e=ed=ing y=ies=ied f=fe=ves p=pped=pping t=tted=tting n=nned=nning g=gged=gging',
} satisfies LanguageTable;
