import { isSame, merge } from '../../src/tuning/merge.js';
import { emptySource, type Source } from '../sources.js';
import { describeData, newId, type Project, type ProjectWithData } from './project.js';
import { readData, readStored, saveProject } from './store.js';

/** `untouched` is a sample, which is worth keeping only once it is changed. `deleted` is another tab's doing. */
export type Keeping = 'untouched' | 'saving' | 'kept' | 'deleted' | 'full' | 'forbidden';

/** One project, in step with storage. What storage refuses lasts as long as the page, and is offered to it again. */
export class KeptProject {
  keeping: Keeping;
  /** The last version that this tab knows to have been stored, or to have started from. */
  #base: Project;
  /** By `dataId`, as far as it has been read. */
  readonly #data = new Map<string, Source>();
  #turn: Promise<unknown> = Promise.resolve();

  /** Without a source, the project is one from storage. */
  constructor(
    private current: Project,
    private readonly changed: (wasStored?: boolean) => void,
    source?: Source,
  ) {
    this.#base = current;
    this.keeping = source ? 'untouched' : 'kept';
    if (source) this.#data.set(current.dataId, source);
  }

  get project(): Project {
    return this.current;
  }

  /** It is there once `read` has resolved. */
  get source(): Source {
    return this.#data.get(this.current.dataId)!;
  }

  /** Its data, or that of another `dataId` that it names. */
  async read(dataId = this.current.dataId): Promise<Source> {
    if (!this.#data.has(dataId)) this.#data.set(dataId, (await readData(dataId)) ?? emptySource(this.current.name));
    return this.#data.get(dataId)!;
  }

  change(changes: Partial<Project> = {}): void {
    this.current = { ...this.current, ...changes };
    this.keeping = 'saving';
    this.changed();
    this.#inTurn(() => this.#save());
  }

  /** Puts other data in, and keeps the data before it to go back to. */
  replaceData({ project, source }: ProjectWithData): void {
    const [dataId, earlierDataId] = [newId(), this.source.records.length ? this.current.dataId : undefined];
    for (const id of this.#data.keys()) if (id !== earlierDataId) this.#data.delete(id);
    this.#data.set(dataId, source);
    this.change({ ...project, dataId, earlierDataId, about: describeData(source) });
  }

  /** Takes in what another tab has stored. */
  follow(): void {
    this.#inTurn(async () => {
      const theirs = await readStored(this.current.id);
      if (!theirs || isSame(theirs, this.#base)) return;
      await this.#adopt(this.#base, theirs);
      if (this.keeping === 'untouched' || this.keeping === 'deleted') this.keeping = 'kept';
      this.changed();
    });
  }

  /** Resolves once every change so far has been stored or refused. */
  settled(): Promise<unknown> {
    return this.#turn;
  }

  #inTurn(act: () => Promise<void>): void {
    this.#turn = this.#turn.then(act).catch(() => {});
  }

  async #save(): Promise<void> {
    if (this.keeping !== 'saving') return;
    const mine = this.current;
    try {
      const stored = await saveProject(this.#base, mine, this.#data);
      const isLatest = await this.#adopt(mine, stored);
      if (isLatest) this.keeping = 'kept';
      this.changed(true);
    } catch (error) {
      this.keeping = (error as Error | null)?.name === 'QuotaExceededError' ? 'full' : 'forbidden';
      this.changed();
    }
  }

  /** Gives whether nothing has changed here since `since`. */
  async #adopt(since: Project, stored: Project): Promise<boolean> {
    if (this.source) await this.read(stored.dataId);
    const isLatest = this.current === since;
    this.current = merge(since, this.current, stored);
    this.#base = stored;
    return isLatest;
  }
}
