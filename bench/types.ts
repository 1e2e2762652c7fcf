export type Row = Record<string, string>;

export interface Query {
  kind: string;
  text: string;
  /** Every record that answers it equally well. */
  right: number[];
}

export interface DataSet {
  matching: 'words' | 'letters';
  /** The first is the record's name. */
  fields: string[];
  records: Row[];
  queries: Query[];
  warmUpQueries: string[];
  /** Queries are asked whole, as when pasted or sent with Enter, and not key by key. */
  whole?: true;
}

export interface Found {
  /** The record's position in the input. */
  index: number;
  /** Highlight positions, in whatever form the library gives them. */
  marks: unknown;
}

export interface Searcher {
  /** The top ten. */
  search(query: string): Found[];
  /** What it does by itself before the first key, if a visitor leaves it time. */
  idle?(): Promise<void>;
  /** Saves the index, and returns the way to load it again. */
  save?(): () => Searcher;
}

/** What each file in libraries/ exports. */
export type Build = (data: DataSet) => Searcher;

export interface Job {
  libraryFile: string;
  dataFile: string;
  /** Time random keystrokes for this long, in place of replaying them all. */
  sampleMs?: number;
  /** How many of the queries are timed. Accuracy is taken on all of them, if it `scores`. */
  timedQueries: number;
  scores: boolean;
  /** Also times loading a saved index, where the library can. */
  loads?: boolean;
  /** No warm-up at all, and the build counts as part of the keystrokes. */
  fresh: boolean;
  clock: 'wall' | 'cpu';
}

export interface Measurement {
  /** Percent of first hits right, in all and by kind of query. */
  accuracy?: number;
  accuracyByKind?: Record<string, number>;
  meanMs: number;
  p95Ms: number;
  keystrokes: number;
  sampled: boolean;
  slowest: [query: string, ms: number][];
  /** The first build, and that with all the keystrokes. */
  buildMs: number;
  totalMs: number;
  /** The best of several builds, to hold the best of several loads against. */
  rebuildMs?: number;
  loadMs?: number;
  memoryMb: number;
}

export interface Result extends Measurement {
  library: string;
  set: string;
  gzipKb: number;
}
