/** What a query has if the `otherSpellings` ability could find more for it. */
export const HAS_OTHER_SPELLINGS = /[ء-يäöü]|\u0308|\b(qu|\w)['’]\S\S/i;
