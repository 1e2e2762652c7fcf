import type { Backend } from '../backends/backend.js';
import { detectFields } from '../engine/columns/detect.js';
import { findField } from '../engine/fields.js';
import { recordId } from '../engine/records.js';
import type { Explanation, Hit, SearchResult, Settings } from '../engine/types.js';
import type { Search } from '../hub/search.js';
import type { Rank } from './auto-tuner.js';
import { dialSettings, readDials } from './dials.js';
import type { Page } from './draft.js';
import type { Wish } from './fixes.js';

/** "This should be first". `index` tells apart records that share an id, for as long as the data keeps its order. */
export interface Mark extends Wish {
  index: number;
}

/** The search that is being tuned. */
interface Subject {
  readonly search: Search;
  readonly page: Page;
  /** The page's settings under the draft. */
  readonly settings: Settings;
  titleOf(record: unknown): string;
}

/** How far down the results a marked record is looked for. */
const RANKS_CHECKED = 30;
const SAMPLE_SIZE = 50;

/** Runs searches under any settings, without touching what the page shows. */
export class Lab {
  private copy?: { basis: unknown[]; records: Promise<unknown[] | undefined>; backend?: Promise<Backend> };

  constructor(
    private readonly subject: Subject,
    private readonly createBackend: () => Backend,
  ) {}

  /** The field by which pins know a record. Without an id it is the page's first, whatever the draft searches. */
  get idField(): string {
    const { settings, page } = this.subject;
    return settings.idField ?? findField('id', page.allFields) ?? page.fields[0];
  }

  /** All records, where they are on this device. */
  records(): Promise<unknown[] | undefined> {
    const { backend, source, settings, summary } = this.subject.search;
    const basis = [backend, source, summary?.count, JSON.stringify(settings)];
    if (basis.some((part, at) => part !== this.copy?.basis[at])) {
      this.discardCopy();
      this.copy = { basis, records: Promise.resolve(backend?.records?.()) };
    }
    return this.copy!.records;
  }

  /** The first few records. A backend that will not list any only costs the panel its examples. */
  async sample(): Promise<unknown[]> {
    const records = await this.records();
    if (records) return records.slice(0, SAMPLE_SIZE);
    const listed = await this.search('', { showAll: true, maxResults: SAMPLE_SIZE }).catch(() => undefined);
    return listed?.hits.map(({ item }) => item) ?? [];
  }

  /** The fields that would be searched if the settings named none. */
  async usualFields(): Promise<string[]> {
    const records = await this.records();
    return records ? detectFields(records) : this.subject.page.fields;
  }

  /** `overlay` overrides the page's own settings, as a draft does. */
  async search(query: string, overlay: Settings): Promise<SearchResult> {
    const [backend, settings] = await this.prepare(overlay);
    return backend.search(query, settings);
  }

  async explain(query: string, index: number, overlay: Settings): Promise<Explanation> {
    const [backend, settings] = await this.prepare(overlay);
    return backend.explain(query, index, settings);
  }

  markOf(query: string, { item, index }: Hit): Mark {
    return { query: query.trim(), id: this.idOf(item), title: this.subject.titleOf(item), index };
  }

  async rank(mark: Mark, overlay: Settings): Promise<Rank> {
    const [{ hits }, index] = await Promise.all([
      this.search(mark.query, { ...overlay, maxResults: RANKS_CHECKED }),
      this.locate(mark),
    ]);
    const place = hits.findIndex((hit) =>
      index === undefined ? this.idOf(hit.item) === mark.id : hit.index === index,
    );
    return place < 0 ? undefined : place + 1;
  }

  /** Where the marked record stands in the data now, if that can be told. */
  async locate({ id, index }: Mark): Promise<number | undefined> {
    const records = (await this.records()) ?? [];
    const found =
      index in records && this.idOf(records[index]) === id
        ? index
        : records.findIndex((record) => this.idOf(record) === id);
    return found < 0 ? undefined : found;
  }

  private idOf(record: unknown): string {
    return recordId(record, this.subject.settings, this.subject.page.fields) ?? '';
  }

  /** The page's backend has indexed only the draft's fields. For any others there is a copy with all of them. */
  private async prepare(overlay: Settings): Promise<[Backend, Settings]> {
    const { search, page } = this.subject;
    const { backend, summary } = await search.ready();
    const dials = dialSettings(readDials({ ...page.settings, ...overlay }, page.fields, page.allFields));
    if (`${dials.fields}` === `${summary!.fields}`) return [backend!, overlay];
    const settings = { ...overlay, fields: dials.fields, fieldWeights: dials.fieldWeights };
    if (!backend!.records) return [backend!, settings];

    const records = this.records();
    this.copy!.backend ??= records.then(async (data) => {
      const wide = this.createBackend();
      // The records of a tree arrive already flattened.
      await wide.load({ data }, { ...page.settings, fields: page.allFields, childrenField: undefined });
      return wide;
    });
    return [await this.copy!.backend, settings];
  }

  /** Frees the copy. It is made again when next needed. */
  discardCopy(): void {
    this.copy?.backend?.then(
      (backend) => backend.dispose(),
      () => {},
    );
    this.copy = undefined;
  }
}
