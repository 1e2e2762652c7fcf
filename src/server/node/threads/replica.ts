import type { Summary } from '../../../backends/backend.js';
import { createEditableIndex, type EditableIndex } from '../../../engine/editable.js';
import { findField, listFields } from '../../../engine/fields.js';
import type { Snapshot } from '../../../engine/snapshot.js';
import { positionsOf, spliceInPlace, type Splice } from '../../../engine/splice.js';
import type { Explanation, QuerySettings, SearchResult, Settings } from '../../../engine/types.js';
import { AllowList } from '../../allow-list.js';
import { countingOnly } from '../../cost.js';
import { EmbeddedCatalog, publicData, summarize } from '../../embedded-catalog.js';
import { FEW_MATCHES } from '../../limits.js';
import { Edits, idOf, type Change, type Write } from '../edits.js';
import { unpackRecords, type Source } from '../source/source.js';

/** All that a replica is built from. */
export interface Seed {
  source: Source;
  changes: Change[];
  /** Those in force. */
  settings: Settings;
  allow?: string[];
  /** Whether writes may come. */
  isWritable: boolean;
  /** Where records get their meanings, if they are to have any. */
  meaning?: 'table' | 'model';
  /** Another replica's index of the very same records. */
  words?: Snapshot;
}

export interface Opened {
  summary: Summary;
  /** What writes know a record by. */
  idField: string;
  hasMeaning?: boolean;
  /** Its index, for another replica to use as it is. */
  words?: Snapshot;
}

export interface WritePlan {
  /** The id of each record that it removes. */
  found: string[];
  /** What the summary will be. There is none where the write needs a new index. */
  summary?: Summary;
}

/** Up to this many records are indexed again too quickly for a search to notice. */
const FEW_RECORDS = 500;
/** Once this share of the records is changed, a new index is due. The engine would build one itself at a tenth. */
const LARGEST_DRIFT = 0.05;

const NO_CHANGE: Splice<unknown> = { replace: new Map(), remove: new Set(), append: [] };

/** What a lane asks of its replica, which may answer at once or later. */
export type ReplicaCalls = {
  [Name in Exclude<keyof Replica, 'records'>]: (
    ...args: Parameters<Replica[Name]>
  ) => ReturnType<Replica[Name]> | Promise<ReturnType<Replica[Name]>>;
};

/** One copy of the records and their index. */
export class Replica {
  #catalog!: EmbeddedCatalog;
  #editable!: EditableIndex<unknown>;
  #settings!: Settings;
  #allowed?: AllowList;
  /** By position. They are kept apart from the records, as the id may be a hidden field. */
  #ids: (string | undefined)[] = [];

  open({ source, changes, settings, allow, isWritable, words }: Seed): Opened {
    const edits = Edits.of(changes);
    const records = edits.applyTo(unpackRecords(source));
    this.#allowed = allow && new AllowList(allow, settings.childrenField);
    const data = publicData(records, settings, this.#allowed);
    this.#settings = data.settings;
    this.#editable = createEditableIndex(data.records, data.settings, words);
    this.#catalog = new EmbeddedCatalog(data, this.#editable.index);
    const summary = this.#catalog.summary();
    // As in the engine: the `idField` setting, or `id`, or else the first searched field.
    const idField =
      edits.idField ??
      findField(settings.idField ?? 'id', allow ? listFields(records) : summary.allFields) ??
      settings.idField ??
      summary.fields[0] ??
      'id';
    if (isWritable) {
      this.#ids = records.map((record) => idOf(record, idField));
      // So that the first write does not pay for reading every record.
      this.#editable.draft(NO_CHANGE);
    }
    // Letters have an index of their own kind.
    return { summary, idField, words: settings.matching === 'letters' ? undefined : (words ?? this.#editable.share()) };
  }

  /** As visitors may see them. The list changes with each write. */
  records(): readonly unknown[] {
    return this.#editable.index.records;
  }

  search(query: string, settings: QuerySettings): SearchResult {
    return this.#catalog.search(query, settings);
  }

  hasFewMatches(query: string, settings: QuerySettings): boolean {
    const isSmall = this.#catalog.summary().count <= FEW_MATCHES;
    return isSmall || this.#catalog.search(query, countingOnly(settings)).total <= FEW_MATCHES;
  }

  explain(query: string, index: number, settings: QuerySettings): Explanation {
    return this.#catalog.explain(query, index, settings);
  }

  /** Tries a write, and changes nothing. */
  plan(write: Write): WritePlan {
    const { splice } = this.#read(write);
    const found = [...splice.remove].map((position) => this.#ids[position]!);
    if (this.#settings.childrenField) return { found };
    const { count, fields, sample, drift } = this.#editable.draft(splice);
    const summary = summarize(count, fields, sample, this.#settings);
    // With other fields the settings may no longer hold, which only a new index shows.
    const shapeOf = ({ fields, allFields }: Summary): string => JSON.stringify([fields, allFields.toSorted()]);
    const isQuick = count <= FEW_RECORDS || drift <= LARGEST_DRIFT;
    return isQuick && shapeOf(summary) === shapeOf(this.#catalog.summary()) ? { found, summary } : { found };
  }

  /** Makes a write for which `plan` gave this summary. */
  apply(write: Write, summary: Summary): void {
    const { splice, ids } = this.#read(write);
    const { index } = this.#editable;
    this.#editable.draft(splice).commit();
    spliceInPlace(this.#ids, ids, (id) => id);
    this.#catalog = new EmbeddedCatalog({ records: index.records, settings: this.#settings }, index, summary);
  }

  /** What a write does to the public records, and to their ids. It agrees with `Edits.applyTo`. */
  #read(write: Write): { splice: Splice<unknown>; ids: Splice<string> } {
    const written = new Map('upsert' in write ? write.upsert : []);
    const splice: Splice<unknown> = { replace: new Map(), remove: new Set(), append: [] };
    const newIds: string[] = [];
    for (const [id, positions] of positionsOf(this.#ids, 'delete' in write ? write.delete : [...written.keys()])) {
      if (written.has(id)) {
        const record = this.#allowed ? this.#allowed.trim(written.get(id)) : written.get(id);
        if (positions.length) {
          splice.replace.set(positions.shift()!, record);
        } else {
          splice.append.push(record);
          newIds.push(id);
        }
      }
      for (const position of positions) splice.remove.add(position);
    }
    return { splice, ids: { replace: new Map(), remove: splice.remove, append: newIds } };
  }
}
