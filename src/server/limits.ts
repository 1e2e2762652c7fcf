// Together these bound what one request can cost the server.

export const MAX_SEARCH_BODY_BYTES = 128 * 1024;
export const MAX_ADMIN_BODY_BYTES = 8 * 1024 * 1024;
export const MAX_OPERATORS = 64;
export const MAX_OPERATORS_TIMES_RECORDS = 400_000;
/** A group of n synonyms makes n × n pairs, and each is a further reading of the query. */
export const MAX_SYNONYM_PAIRS = 10_000;
export const MAX_SYNONYM_WORDS = 10;
/** Each filter value or pinned id is compared with every record. */
export const MAX_LISTED_VALUES = 500;
/** Highlights are worked out for every hit that is returned. */
export const MAX_HITS = 1000;
/** Each field that is counted or filtered is read in every match. */
export const MAX_COUNTED_FIELDS = 10;
export const MAX_FILTERS = 20;
/** Counting a field whose values all differ would otherwise return the whole column. */
export const MAX_COUNTED_VALUES = 1000;

// A search beyond any of these is kept from the thread that answers the cheap ones.

export const FEW_WORDS = 8;
/** Words of one letter. */
export const FEW_LETTERS = 3;
/** Past this many hits, stopping at the best saves little. */
export const FEW_HITS = 100;
/** As many as are scored, sorted and counted in a few milliseconds. */
export const FEW_MATCHES = 2000;

export const DEFAULT_DEADLINE_MS = 10_000;
/** Requests a minute from one client. A fast typist sends about 300. */
export const DEFAULT_RATE_LIMIT = 1200;
/** Milliseconds of the engine's time a minute for one client, since one search can cost a thousand times another. */
export const WORK_LIMIT_MS = 10_000;
/** Wrong admin keys a minute from one client. */
export const ADMIN_KEY_TRIES = 10;
