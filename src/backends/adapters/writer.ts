import type { Adapter } from './adapter.js';
import type { Call, Connection } from './connection.js';
import type { Document, Manifest } from './layout.js';

export interface SetupCall extends Call {
  /** What `export` calls its file. */
  name: string;
}

export interface Rejection {
  position: number;
  reason: string;
}

/** The writing side of one engine. `push` makes its calls, and `export` saves them. */
export interface Writer {
  adapter: Adapter;
  /** How this engine will behave differently with these records and settings. */
  differences(manifest: Manifest): string[];
  /** What makes an empty index with its settings, on this major version of the engine or else the newest. */
  setupCalls(index: string, manifest: Manifest, version?: number): SetupCall[];
  documentsCall(index: string, documents: Document[]): Call;
  /** The arguments with which curl sends the shell variable `key`. */
  curlAuthorization: string;
  /** What a key must be allowed to do for a push to this index. */
  keyNeeds(index: string): string;

  /** Whether anything goes by the connection's index name. */
  exists(connection: Connection): Promise<boolean>;
  create(connection: Connection, index: string, manifest: Manifest): Promise<void>;
  /** Resolves when the engine has dealt with every document. */
  send(connection: Connection, index: string, documents: Document[]): Promise<Rejection[]>;
  /** How many documents can be searched. */
  count(connection: Connection, index: string): Promise<number>;
  /** Gives `index`'s records the connection's index name in one step. Resolves to the indexes left unused. */
  swapIn(connection: Connection, index: string): Promise<string[]>;
  remove(connection: Connection, index: string): Promise<void>;
}
