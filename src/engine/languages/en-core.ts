import basic from './en-basic.js';
import type { LanguageTable } from './table.js';

/** The English of fuzzy-engine.core.min.js. en.ts has the rest. */
export default {
  ...basic,
  same:
    'and=& one=1 two=2 three=3 four=4 five=5 six=6 seven=7 eight=8 nine=9 ten=10 first=1st second=2nd third=3rd ' +
    'fourth=4th fifth=5th saint=st street=st road=rd inch=in feet=foot=ft pound=lb ounce=oz',
} satisfies LanguageTable;
