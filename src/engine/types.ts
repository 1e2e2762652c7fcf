/** UTF-16 offsets into the original text, end exclusive. */
export type Range = [start: number, end: number];

export type Scalar = string | number | boolean;

/** Words that all mean the same, or a one-way rule: typing `from` also finds `to`. */
export type SynonymRule = string[] | { from: string | string[]; to: string | string[] };

/** A value to equal, a list of which any will do, or inclusive bounds on a number or date, such as `today+30`. */
export type Filter = Scalar | Scalar[] | { min?: number | string; max?: number | string };

/** What a maker has decided for the queries that have certain words. Records are named by their ids. */
export interface SearchRule {
  /** Words that a query must have, in any order or form. Without it, the rule is for every query. */
  when?: string;
  /** Put first, whether or not they match. */
  pin?: (string | number)[];
  hide?: (string | number)[];
  /** The address of a page to offer above the hits. */
  goTo?: string;
  /** What that offer says. */
  label?: string;
  filters?: Record<string, Filter>;
}

/** What a column holds. */
export type ColumnKind =
  | 'title'
  | 'text'
  | 'label'
  | 'list'
  | 'path'
  | 'yes/no'
  | 'code'
  | 'amount'
  | 'quantity'
  | 'date'
  | 'time'
  | 'size'
  | 'link'
  | 'picture'
  | 'place'
  | 'machine';

/** A kind, or a way to write dates or amounts, which says the kind too. */
export type ColumnChoice = ColumnKind | 'day-first' | 'month-first' | 'decimal-point' | 'decimal-comma';

/** What a column was taken for, judged on all of the records. */
export interface ColumnSummary {
  name: string;
  kind: ColumnKind;
  /** The share of the records that have a value, from 0 to 1. */
  filled: number;
  /** How many different values it has. */
  distinct: number;
  /** The values would also bear the `other` reading, which the `columns` setting can ask for. */
  guess?: { taken: ColumnChoice; other: ColumnChoice; example: string };
  /** Cells that are not of the column's kind: no range holds them, and they sort last. */
  odd?: { count: number; examples: string[] };
  /** The least and the greatest amount, quantity, date, time or size, as the data writes them. */
  min?: string;
  max?: string;
  /** For a quantity, the unit of a bound that names none. For an amount, the currency's sign or code in the cells. */
  unit?: string;
  /** It is the column that "under $50" and "cheapest" are about, or the one that "today" and "newest" are. */
  answers?: 'price' | 'date';
}

/** In degrees. */
export interface Position {
  lat: number;
  lng: number;
}

/** Words of a query that were read as a filter, an order or a place. */
export interface Understood {
  kind: 'limit' | 'order' | 'yes/no' | 'date' | 'label' | 'place';
  /** As typed. */
  text: string;
  field: string;
  /** On `field`, as the `filters` setting would have it. */
  filter?: Filter;
  /** As the `sort` setting would have it. */
  sort?: string;
}

/** Settings that need no re-indexing, and so may also be given with each query. */
export interface QuerySettings<T = unknown> {
  /** Names or dotted paths. With a query: which of the indexed fields to search. */
  fields?: string[];
  /** How much each field counts. By default the first counts 2 and the others 1. */
  fieldWeights?: Record<string, number>;
  /** Fields such as codes and SKUs, in which no typo is forgiven. */
  exactFields?: string[];
  /** From 0 (no typos) to 1 (most lenient). Default 0.65. */
  fuzziness?: number;
  /** Words that start with what was typed rank above words that merely contain it. Default true. */
  prefixBoost?: boolean;
  /** Also match inside words. Default true. */
  substring?: boolean;
  synonyms?: SynonymRule[];
  /** Synonyms as lines: `sofa, couch` is a group and `tv => television` a one-way rule. */
  synonymMap?: string | string[];
  /** Words that need not match. */
  stopwords?: string[];
  /** Whose common words, endings and number words apply, like `de`. Default `en`; in a page, its `lang`. */
  language?: string;
  /** A field whose larger values lift a record among near-equal matches. */
  boost?: string;
  /** `letters` finds letters in order, for file names and command palettes. Default `words`. */
  matching?: 'words' | 'letters';
  /** In letter matching, whether poorly scattered letters are rejected. Default `strict`. */
  letterSpread?: 'strict' | 'lenient';
  /** In letter matching, prefer matches near the end of the text. Default false. */
  preferEnd?: boolean;
  /** `smart` minds case only when the query has a capital. Default `insensitive`. */
  letterCase?: 'insensitive' | 'smart' | 'sensitive';
  /** `auto` (the default) needs the key words, and adds the best partial matches when few records have them. */
  requiredWords?: 'auto' | 'all' | 'any';
  /** Read `"phrase"`, `!not`, `^starts`, `ends$`, `=whole`, `a | b` and `field:word` in queries. Default false. */
  operators?: boolean;
  /** An empty query lists every record. Default false. */
  showAll?: boolean;
  minScore?: number;
  /** Default 10. */
  maxResults?: number;
  offset?: number;
  /** By field. A record must pass every filter. */
  filters?: Record<string, Filter>;
  /** More filters, so that a page's own and a visitor's can name the same field. */
  within?: Record<string, Filter>;
  /** Adds `columns` to the result. It reads every cell, so ask once. */
  describe?: boolean;
  /** Fields whose values are counted over all matches. */
  counts?: string[];
  /** A field to order hits by (`-price` is descending), or a comparison. The default is by score. */
  sort?: string | ((a: T, b: T) => number);
  /** As `sort`, for hits with equal scores. The default is input order. */
  tieBreak?: string | ((a: T, b: T) => number);
  /** List hits in input order. Default false. */
  keepOrder?: boolean;
  /** Reads a limit, "cheapest", a yes/no column's name, a date word or a label in a query as a filter or sort. Default true. */
  understand?: boolean;
  /** Gives each hit its `distance` from here and, with no `sort`, lists the nearest first. */
  near?: Position;
  /** The day that "today" means, like `2026-01-31`, or with its zone `2026-01-31-05:00`. By default the device's. */
  today?: string;
  /** Fields that a filter offers, whose labels may be typed even if they are not searched. Those in `counts` are too. */
  labels?: string[];
  /** The currency of bare amounts, like `USD`. */
  currency?: string;
  /** Query → ids of the records to put first, for exactly that query. */
  pins?: Record<string, (string | number)[]>;
  /** Pin, hide, offer a page or filter, for queries that have certain words. */
  rules?: SearchRule[];
}

export interface Settings<T = unknown> extends QuerySettings<T> {
  /** The format of exported settings. */
  version?: 1;
  /** The field that identifies a record. By default `id`; a record without one is known by its first searched field. */
  idField?: string;
  /** The field that holds a record's children, for tree data. */
  childrenField?: string;
  /** Overrules what columns were taken for, by name. */
  columns?: Record<string, ColumnChoice>;
  /** Computed fields, by name. */
  accessors?: Record<string, (item: T) => unknown>;
  /** Replaces the built-in word splitter, for records and queries alike. It returns pieces of the text, in order. */
  splitWords?: (text: string) => string[];
  /** Client mode's safety limit. Default 5,000; `createIndex` and the server have none. */
  maxIndexRecords?: number;
}

/** Which field plays which part in a result row. */
export interface Roles {
  title?: string;
  link?: string;
  image?: string;
  description?: string;
  price?: string;
  /** The section of a page that a hit lies in. */
  heading?: string;
}

export interface Match {
  /** Empty for records that are plain strings. */
  field: string;
  /** The value that matched: one element, where the field holds a list. */
  text: string;
  ranges: Range[];
}

export interface Hit<T = unknown> {
  item: T;
  /** The record's position in the input; in tree data, its position counted depth first. */
  index: number;
  /** From 0 to 1, higher is better. */
  score: number;
  matches: Match[];
  /** A key word of the query is missing from this record. */
  partial?: true;
  pinned?: true;
  /** In a box with several sources: the label of this one's. */
  source?: string;
  /** In metres, from `near` or from a place that was typed. */
  distance?: number;
  /** Tree data: the child positions that lead from the top to this record. */
  path?: number[];
  /** Tree data: 0 at the top. */
  depth?: number;
}

export interface ValueCount {
  value: string;
  count: number;
}

export interface SearchResult<T = unknown> {
  hits: Hit<T>[];
  /** The exact number of matches. */
  total: number;
  /** No record has all the key words; the hits are the best partial matches. */
  partial?: true;
  /** "Did you mean": the query, spelled as the first hit spells it. */
  correction?: string;
  /** For each field in the `counts` setting, its values among all matches, commonest first. */
  counts?: Record<string, ValueCount[]>;
  /** What was read as a filter or sort, and not searched for. `understand: false` searches those words too. */
  understood?: Understood[];
  /** The page that a rule offers for this query. It is no hit, and `total` does not count it. */
  goTo?: { url: string; label?: string };
  /** With `describe`: what each column holds. */
  columns?: ColumnSummary[];
}

/** How a query word was read so as to match. */
export type Rule =
  | 'exact'
  | 'prefix'
  | 'plural'
  | 'variant'
  | 'related'
  | 'sound'
  | 'inside'
  | 'joined'
  | 'split'
  | 'typo'
  | 'initials'
  | 'synonym'
  | 'letters'
  | 'meaning';

/** Why a match counts for less: it is denied on one side only, or stands outside the phrase that was quoted. */
export type Doubt = 'opposite' | 'apart';

/**
 * One named share of a score. The built-in engine gives `words` (it is a full match), `rarity`, `spelling` (matched
 * as typed), `closeness`, `field`, `frequency`, `order`, `position`, `length` and `boost`; other backends may give others.
 */
export interface ScorePart {
  name: string;
  value: number;
  /** The most that this part can be. */
  max: number;
}

export interface WordMatch {
  /** The record's own text for the word or words. */
  text: string;
  field: string;
  rule: Rule;
  editDistance: number;
  /** From 0 to 1. */
  trigramOverlap: number;
  fieldWeight: number;
  /** What a match at the start of a word added to the score. */
  prefixBoost: number;
  /** What a match through a synonym added to the score. */
  synonymBoost: number;
  /** Every synonym of the query word that the record holds. Several are merged into the one hit. */
  synonyms: string[];
  /** How often the record has the word, in word matching. */
  mentions?: number;
  doubt?: Doubt;
}

export interface NearMiss {
  text: string;
  field: string;
  editDistance: number;
  /** The lowest `fuzziness` at which it would match, if there is one. */
  fuzziness?: number;
}

export interface WordExplanation {
  /** As typed; several words where they were read together. */
  word: string;
  match?: WordMatch;
  /** For a word with no match: the record's closest word. */
  nearest?: NearMiss;
  /** It need not match: a stop word, or a word that is common in the language or in the records. */
  stopword?: true;
  /** How many records have it, in word matching. */
  foundIn?: number;
  /** So few have it that it counts for much. */
  rare?: true;
  /** The query asks for records without it. */
  unwanted?: true;
}

export interface Explanation {
  /** Whether the record is among the query's matches. */
  matched: boolean;
  /** The sum of `parts`; 0 when not matched. */
  score: number;
  parts: ScorePart[];
  words: WordExplanation[];
  /** Why not. `outranked`: it matches only loosely, and enough records match better for it to be left out. */
  reason?: 'words' | 'outranked' | 'filters' | 'rules' | 'operators' | 'minScore';
  pinned?: true;
  /** As the result's, and whether this record meets each. `words` has only the rest of the query. */
  understood?: (Understood & { met: boolean })[];
  /** From a hosted engine, which reveals less: `words` is empty, and `matches` are what the engine marked. */
  hosted?: { engine: string; matches: Match[] };
}

export interface Index<T = unknown> {
  /** The searched fields, as the records spell them. */
  readonly fields: string[];
  /** The records in order: `records[hit.index]` is `hit.item`. */
  readonly records: readonly T[];
  search(query: string, settings?: QuerySettings<T>): SearchResult<T>;
  explain(query: string, index: number, settings?: QuerySettings<T>): Explanation;
  add(records: T | T[]): void;
  /** Replaces the records that have these ids, each in its place, and adds those that are new. */
  update(records: T | T[]): void;
  /** Returns how many records were removed. */
  remove(ids: string | number | (string | number)[]): number;
  replaceAll(records: readonly T[]): void;
  /** The index as bytes, without the records or settings, for `loadIndex`. */
  save(): Uint8Array;
}
