/**
 * Every ranking constant. A record earns whole points, so that an upper bound and a real score compare exactly.
 *
 * Three tiers decide the order, and no amount of a lower one makes up for a higher: how many query words matched, how
 * many matched as typed, and then the five parts below, which each query word earns.
 */

/** How near the record's word is to the typed one. A reading's cost comes off this. */
export const CLOSENESS = 3400;
/** Earned in full in the heaviest field. Half of it outweighs an unfinished word, so titles lead while typing. */
export const FIELD = 3200;
/** For following the previous query word. */
export const ORDER = 1400;
/** For standing where it would if the text began with the query. */
export const POSITION = 700;
/** For the share of the text that the query covers. */
export const LENGTH = 1300;
export const WORD_POINTS = CLOSENESS + FIELD + ORDER + POSITION + LENGTH;

/** Records with every word score above this, and partial matches below. */
export const FULL_MATCH_SCORE = 0.3;

/** What two query words earn of `ORDER` when they are not side by side. */
export const ORDER_REVERSED = 600;
export const ORDER_WITH_GAP = 500;
export const ORDER_SAME_TEXT = 250;
/** One word of the record is poor evidence for two of the query. */
export const ORDER_SAME_WORD = -ORDER;

/** What each reading costs in closeness. */
export const COST = {
  /** Nobody means one or two letters as a whole word, so a longer word is nearly as good. */
  shortPrefix: 300,
  prefix: 1200,
  /** The visitor typed a space after it, so it was probably finished. */
  finishedPrefix: 1600,
  plural: 700,
  joined: 300,
  synonym: 800,
  /** The end of a word is often a word itself, as in "watermelon". */
  ending: 1700,
  inside: 2100,
  /** A title has one set of initials and a word has many typos, so initials that fit are the likelier. */
  initials: 500,
  /** The first typo in a word. Each further one costs twice this. */
  typo: 700,
  /** There are many ways to hit a wrong key and few to drop or swap one, so a given wrong key is less likely. */
  strayLetter: 350,
  doubledLetter: 175,
  unfinishedTypo: 400,
  /** Each letter that the record's word has beyond the match: shorter completions come first. */
  extraLetter: 10,
  /** Accents are often left out, so this only breaks ties. */
  accentNotTyped: 5,
  /** Nobody types an accent by mistake. */
  typedAccentMissing: 1500,
};
export const MOST_EXTRA_LETTERS = 12;

/** With this many matches as typed, corrections would only be a junk tail. */
export const ENOUGH_MATCHES = 5;
/** Beside matches as typed, only words this long are corrected: "pear" is not "bear". */
export const SHORTEST_SAFE_CORRECTION = 5;
/** A shorter run of letters turns up inside unrelated words, so it ranks as a correction. */
export const SHORTEST_SURE_ENDING = 5;
export const SHORTEST_SURE_INSIDE = 7;
/** Initials stand for titles and names. In a longer text of another field, any few letters would match by chance. */
export const LONGEST_TEXT_WITH_INITIALS = 6;
/** A partial match has at least one in this many of the query's words. */
export const MOST_WORDS_PER_MATCHED = 3;
