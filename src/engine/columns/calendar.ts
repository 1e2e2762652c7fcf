/** Folded. Each month has all of its spellings. */
export type Months = string[][];

export const namesOf = (list: string): string[][] => list.split(' ').map((name) => [name]);

/** Written out, since most data needs no other and `Intl` is slow to start. */
export const ENGLISH_MONTHS = /* @__PURE__ */ namesOf(
  'january february march april may june july august september october november december',
);

/** Which of the names a folded word is, or abbreviates: from 1, or 0 for none. */
export const placeAmong = (names: string[][], word: string): number =>
  names.findIndex((spellings) => spellings.some((name) => (word[2] ? name.startsWith(word) : name === word))) + 1;
