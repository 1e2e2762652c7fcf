import type { Backend } from '../backends/backend.js';
import { detectWithOwnKeys } from '../engine/columns/own-keys.js';
import { recordId } from '../engine/records.js';
import type { Explanation, Hit, SearchResult, Settings } from '../engine/types.js';
import type { Search } from '../hub/search.js';
import type { Rank } from './auto-tuner.js';
import { dialSettings, readDials } from './dials.js';
import type { Page } from './draft.js';
import type { Wish } from './fixes.js';
import { tellApart } from './namesakes.js';
import { createPacer, patiently } from './pacing.js';
import { nameRecords, type Naming } from './record-names.js';
import { withPin, withRule } from './rules.js';
import { guardNames } from './safeguard.js';

/** "This should be first". `index` tells apart records that share an id, for as long as the data keeps its order. */
export interface Mark extends Wish {
  index: number;
  /** What sets it apart from other records of its title. */
  detail?: string;
}

export const nameOf = ({ title, detail }: Mark): string => (detail ? `${title} (${detail})` : title);

/** The search that is being tuned. */
interface Subject {
  readonly search: Search;
  readonly page: Page;
  /** Whether our own server answers it. */
  readonly hasServer: boolean;
  /** Whether an id stands for one record. With several sources, each may have one of that id. */
  readonly namesRecords?: boolean;
  titleOf(record: unknown): string;
}

/** How far down the results a marked record is looked for. */
const RANKS_CHECKED = 30;
const SAMPLE_SIZE = 50;
/** No record has this word, so whatever it finds, it finds through a synonym. */
const UNHEARD_OF = 'qzxjvkw';

/** Runs searches under any settings, without touching what the page shows. */
export class Lab {
  private copy?: { basis: unknown[]; records: Promise<unknown[] | undefined>; backend?: Promise<Backend> };

  constructor(
    private readonly subject: Subject,
    private readonly createBackend: () => Backend,
  ) {}

  /** All records, where they are on this device. */
  records(): Promise<unknown[] | undefined> {
    const { backend, source, settings, summary } = this.subject.search;
    const basis = [backend, source, summary?.count, JSON.stringify(settings)];
    if (basis.some((part, at) => part !== this.copy?.basis[at])) {
      this.discardCopy();
      // A packed index has a count, but gives no records.
      const records = Promise.resolve(backend?.records?.()).then((all) =>
        all?.length || !summary?.count ? all : undefined,
      );
      this.copy = { basis, records };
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
    return records ? detectWithOwnKeys(records, this.subject.page.settings) : this.subject.page.fields;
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

  /** `peers` are the hits that it is shown among. */
  markOf(query: string, hit: Hit, peers: Hit[] = []): Mark {
    const { item, index } = hit;
    const detail = this.detailOf(hit, peers);
    return {
      query: query.trim(),
      id: this.idOf(item),
      title: this.subject.titleOf(item),
      index,
      ...(detail && { detail }),
    };
  }

  /** What sets a hit apart from those of its peers that have the same title. */
  detailOf({ item, index }: Hit, peers: Hit[]): string | undefined {
    const { subject } = this;
    const title = subject.titleOf(item);
    const namesakes = peers.filter((peer) => peer.index !== index && subject.titleOf(peer.item) === title);
    return tellApart(
      item,
      namesakes.map((peer) => peer.item),
      subject.page.allFields,
    );
  }

  /** The settings that pin a marked record, to lay over `overlay`. There are none where no pin can name it. */
  async pin(mark: Mark, overlay: Settings): Promise<Settings | undefined> {
    const naming = await this.name([mark], overlay);
    if (!naming) return undefined;
    const { pins } = { ...this.subject.page.settings, ...overlay, ...naming.settings };
    return { ...naming.settings, pins: withPin(pins, mark.query, naming.ids[0]) };
  }

  /** The same, for a rule that pins or hides them for every search that has the query's words. */
  async rule(action: 'pin' | 'hide', marks: Mark[], overlay: Settings): Promise<Settings | undefined> {
    const naming = await this.name(marks, overlay);
    if (!naming) return undefined;
    const settings = { ...this.subject.page.settings, ...overlay, ...naming.settings };
    return { ...naming.settings, ...withRule(settings, { when: marks[0].query, [action]: naming.ids }) };
  }

  private async name(marks: Mark[], overlay: Settings): Promise<Naming | undefined> {
    const { page, namesRecords } = this.subject;
    if (namesRecords === false) return undefined;
    const records = await this.records();
    if (!records) return marks.some(({ id }) => !id) ? undefined : { ids: marks.map(({ id }) => id), settings: {} };
    const positions = await Promise.all(marks.map((mark) => this.locate(mark)));
    if (positions.includes(undefined)) return undefined;
    return nameRecords(positions as number[], records, { ...page.settings, ...overlay }, page);
  }

  /** The fields whose filters, the page's own or those chosen on it, leave a marked record out. */
  async filtersAgainst(mark: Mark, overlay: Settings): Promise<string[]> {
    const { search, page } = this.subject;
    const filters = Object.entries({ ...page.settings.filters, ...search.querySettings.filters });
    const index = (await this.locate(mark)) ?? mark.index;
    const verdicts = await Promise.all(
      filters.map((filter) =>
        this.explain(mark.title, index, { ...overlay, understand: false, filters: Object.fromEntries([filter]) }),
      ),
    );
    return [...new Set(filters.filter((_, at) => verdicts[at].reason === 'filters').map(([field]) => field.trim()))];
  }

  /** Tells whether other settings still find by name the records that `overlay` does. */
  async guardNames(overlay: Settings, signal: AbortSignal): Promise<(other: Settings) => Promise<boolean>> {
    const pace = createPacer(signal);
    const titleOf = (record: unknown): string => this.subject.titleOf(record);
    const firstHit = async (query: string, settings: Settings): Promise<Hit | undefined> => {
      await pace();
      return (await patiently(() => this.search(query, { ...settings, maxResults: 1 }), signal)).hits[0];
    };
    const records = (await this.records()) ?? (await this.sample());
    return guardNames({ titles: records.map(titleOf), titleOf, firstHit }, overlay);
  }

  /** Those of the terms that a synonym would lead to in vain, since no record has them. */
  async unknownTerms(terms: string[], overlay: Settings): Promise<string[]> {
    // A hosted engine takes no synonyms with a query.
    const isHosted = this.subject.search.backend?.remote && !this.subject.hasServer;
    const isKnown = async (to: string): Promise<boolean> => {
      const probe = { ...overlay, synonyms: [{ from: UNHEARD_OF, to }], synonymMap: [], maxResults: 1 };
      const [hit] = (await this.search(isHosted ? to : UNHEARD_OF, probe)).hits;
      return !!hit?.matches.length;
    };
    const known = await Promise.all(terms.map(isKnown));
    return terms.filter((_, at) => !known[at]);
  }

  async rank(mark: Mark, overlay: Settings): Promise<Rank> {
    const [{ hits }, index] = await Promise.all([
      this.search(mark.query, { ...overlay, maxResults: RANKS_CHECKED }),
      this.locate(mark),
    ]);
    const byId = hits.filter(({ item }) => this.idOf(item) === mark.id);
    // Without the records, only its former position tells it from a namesake.
    const wanted = index ?? (byId.length > 1 || mark.detail ? mark.index : byId[0]?.index);
    const place = hits.findIndex((hit) => hit.index === wanted);
    return place < 0 ? undefined : place + 1;
  }

  /** Where the marked record stands in the data now, if that can be told. */
  async locate({ id, index, title }: Mark): Promise<number | undefined> {
    const records = (await this.records()) ?? [];
    const found =
      index in records && this.idOf(records[index]) === id
        ? index
        : records.findIndex((record) => this.idOf(record) === id);
    if (found >= 0) return found;
    // The page may since have been given another `idField`.
    return index in records && this.subject.titleOf(records[index]) === title ? index : undefined;
  }

  private idOf(record: unknown): string {
    return recordId(record, this.subject.page.settings, this.subject.page.fields) ?? '';
  }

  /** The page's backend has indexed only the draft's fields. For any others there is a copy with all of them. */
  private async prepare(overlay: Settings): Promise<[Backend, Settings]> {
    const { search, page } = this.subject;
    const { backend, summary } = await search.ready();
    const dials = dialSettings(readDials({ ...page.settings, ...overlay }, page.fields, page.allFields));
    if (`${dials.fields}` === `${summary!.fields}`) return [backend!, overlay];
    const settings = { ...overlay, fields: dials.fields, fieldWeights: dials.fieldWeights };
    const records = this.records();
    const copy = this.copy!;
    if (!(await records)) return [backend!, settings];
    // Discarded meanwhile, it would never be freed.
    if (copy !== this.copy) return this.prepare(overlay);

    copy.backend ??= records.then(async (data) => {
      const wide = this.createBackend();
      // The records of a tree arrive already flattened.
      await wide.load({ data }, { ...page.settings, fields: page.allFields, childrenField: undefined });
      return wide;
    });
    return [await copy.backend, settings];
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
