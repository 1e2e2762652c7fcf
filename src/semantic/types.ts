/** Turns each text into a vector, such that texts of like meaning point the same way. */
export type Embed = (texts: string[]) => Promise<ArrayLike<number>[]> | ArrayLike<number>[];

export interface SemanticOptions {
  embed?: Embed;
  /**
   * Used without `embed`: `small` for our table of English, or the URL of a model's folder, or that of a module whose
   * default export is an `Embed`.
   */
  model?: string;
  /** The URL of `transformers.min.js`. By default the page's import map says, or else it comes from a CDN. */
  runtime?: string;
  /** The lowest cosine similarity that makes a hit. The default suits the table and MiniLM. */
  minSimilarity?: number;
  /** Keep the table, or a model's vectors, on this device between visits. Default true. */
  cache?: boolean;
  /** Hears why meanings cannot be searched. Ordinary search goes on. */
  report?(error: Error): void;
}

/** What names our table in place of a model. */
export const SMALL = 'small';
