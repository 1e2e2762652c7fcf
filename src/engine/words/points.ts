/** Every constant of the word ranking. formula.ts has the formula that they go into. */

/** Evidence is added up in whole points, so that a bound equals the real score whatever the order of the sum. */
export const POINTS = 2 ** 16;

/** Records with every key word score above this, and partial matches below. */
export const FULL_MATCH_SCORE = 0.3;

/** BM25's k1: the mentions at which a word has earned half of what mentions can. */
export const HALF_SATURATION = 1.2;
/** BM25's b: how far a mention counts less in a text that is long for its field. */
export const LENGTH_EFFECT = 0.75;
/** What a word earns for being in the record at all, so that no field is too light or too long to count. */
export const PRESENCE = 0.1;
/** What a word earns more for standing beside a rarer word of the query, as it does in the query. */
export const NEARNESS = 0.4;
/** The share of that which a word earns when it is beside the other but not as typed. It halves two words apart. */
export const OUT_OF_ORDER = 0.6;
/** Words further apart than this are not near. */
export const NEAR_WITHIN = 4;
/** How much a text's likeness to the query depends on its words standing where the query has them. */
export const POSITION_EFFECT = 0.3;
/** How much it depends on the text being no longer than the query. */
export const COVER_EFFECT = 0.3;
/** A word is taken to occur once in this many more records, so that one record's repetitions prove little. */
export const UNSEEN_HOLDERS = 2;
/** How much of its rarity a stop word keeps. Words like "how" are rare in answers, and still say nothing. */
export const STOPWORD_WORTH = 0.15;
/** With this many records, how rare a word is in them and how rare it is in the language count alike. */
export const FEW_RECORDS = 100;
/** In the language, an everyday word is worth this; and another is worth less the shorter it is than this. */
export const EVERYDAY_WORTH = 0.1;
export const TELLING_LENGTH = 6;
/** The share of a score that depends on the `boost` field, where there is one. */
export const BOOST = 0.4;

// How much a match counts, against 1 for the word as typed.

/** Nobody means one or two letters as a whole word, so a longer word is nearly as good. */
export const SHORT_PREFIX_CLOSENESS = 0.8;
export const PREFIX_CLOSENESS = 0.65;
/** The visitor typed a space after it, so it was probably finished. */
export const FINISHED_PREFIX_CLOSENESS = 0.5;
/** With an ending that the language's table knows. */
export const FORM_CLOSENESS = 0.85;
/** With the same beginning and any short ending, which in an unknown language is the best sign of a form. */
export const SHARED_START_CLOSENESS = 0.7;
/** Another way to write the very same thing. */
export const VARIANT_CLOSENESS = 0.9;
export const JOINED_CLOSENESS = 0.9;
export const SYNONYM_CLOSENESS = 0.8;
/** A lone "L" is many things besides a size. */
export const SIZE_CLOSENESS = 0.5;
/** The end of a word is often a word itself, as in "watermelon". */
export const ENDING_CLOSENESS = 0.45;
export const INSIDE_CLOSENESS = 0.3;
/** The record has only the end of the typed word. */
export const COMPOUND_PART_CLOSENESS = 0.3;
/** A title has one set of initials and a word has many typos, so initials that fit are the likelier. */
export const INITIALS_CLOSENESS = 0.75;
/** For each typo. */
export const TYPO_CLOSENESS = 0.7;
export const LAST_RESORT_CLOSENESS = 0.5;

// What closeness is multiplied by.

/** There are many ways to hit a wrong key and few to drop or swap one, so a given wrong key is less likely. */
export const STRAY_LETTER_DOUBT = 0.87;
export const DOUBLED_LETTER_DOUBT = 0.94;
export const UNFINISHED_TYPO_DOUBT = 0.85;
/** A word that the records have as typed was probably meant. */
export const KNOWN_WORD_DOUBT = 0.35;
/** For each letter after the shared start of two words. */
export const DIFFERING_LETTER_DOUBT = 0.93;
/** Accents are often left out, so this only breaks ties. */
export const ACCENT_NOT_TYPED_DOUBT = 0.998;
/** The records may be written without accents. */
export const ACCENT_MISSING_DOUBT = 0.6;
/** Nobody types an accent by mistake. */
export const OTHER_ACCENT_DOUBT = 0.4;
/** Taken off for each letter that the record's word has beyond the match: shorter completions come first. */
export const EXTRA_LETTER = 0.004;
export const MOST_EXTRA_LETTERS = 12;
/** "Non-alcoholic" is not "alcoholic". */
export const DENIED_DOUBT = 0.45;
/** The record has what the query wants to be without. This takes from all its evidence, and not only that word's. */
export const UNWANTED_DOUBT = 0.02;
/** The word stands outside the phrase that was quoted. */
export const APART_DOUBT = 0.25;
/** Matches this close count as one word: for rarity, and in adding up mentions. */
export const SAME_WORD = 0.55;

/** With this many matches as typed, corrections would only be a junk tail. */
export const ENOUGH_AS_TYPED = 5;
/** With fewer matches than this, the best of the records that lack a key word make up the number. */
export const ENOUGH_MATCHES = 10;
/** Such a record has at least this share of the rarity that the best record has. */
export const LEAST_SHARE = 0.3;
/** A word is common, and need not match, when this share of the records have it and they are enough to tell. */
export const COMMON_SHARE = 0.5;
/** The share of the records that are taken to have a word of which only a letter or two has been typed. */
export const SHARE_WITH_SHORT_START = 0.05;
/** A longer query is a question, whose other words find the answer. No guesses are made at the words that exist. */
export const LONGEST_NAME = 4;

/** Beside matches as typed, only words this long are corrected: "pear" is not "bear". */
export const SHORTEST_SAFE_CORRECTION = 5;
/** A shorter run of letters turns up inside unrelated words, so it is only a guess. */
export const SHORTEST_SURE_ENDING = 5;
export const SHORTEST_SURE_INSIDE = 7;
/** Two words are taken for forms of one when they share this many letters, and no more than so many follow. */
export const SHORTEST_SHARED_START = 4;
export const LONGEST_ENDING = 4;
/** Initials stand for titles and names. In a longer text of another field, any few letters would match by chance. */
export const LONGEST_TEXT_WITH_INITIALS = 6;
