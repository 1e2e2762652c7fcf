import { listFields } from '../src/engine/fields.js';
import { fieldLabel } from '../src/tuning/field-label.js';
import { missingColumns } from '../src/tuning/named-columns.js';
import type { Tuning } from '../src/tuning/tuning.js';
import type { Brought } from './brought.js';
import { answersQuestions } from './meaning.js';
import type { KeptProject } from './projects/kept-project.js';
import { isSample, newProject, sampleId, type Project, type ProjectWithData } from './projects/project.js';
import { Shelf } from './projects/shelf.js';
import { noteOpened, readNote } from './projects/store.js';
import { readChoices } from './publish/choices.js';
import { readSample, SAMPLES } from './samples.js';
import type { Source } from './sources.js';
import { findProjectFor } from './update/resemblance.js';
import { followLink, PATIENCE_MS, update, type Report } from './update/update.js';

/** What the builder has just done, in a sentence, and perhaps a way to take it back. */
export interface Notice {
  text: string;
  undo?(): void;
}

/** The project that is open, and how one comes to be. */
export class Desk {
  readonly shelf: Shelf;
  current?: KeptProject;
  reading?: 'started' | 'slow';
  /** Why the last thing that was brought could not be read. */
  error = '';
  notice?: Notice;
  /** What the last update changed. */
  report?: Report;
  /** How asking the project's link for its newest rows is going, until it has gone well. */
  linkState = '';

  /** Settings that were brought before their data. */
  #waiting?: Tuning;
  #turn = 0;
  readonly #loaded: Promise<void>;

  constructor(private readonly changed: () => void) {
    this.shelf = new Shelf(changed, (kept) => kept === this.current);
    this.#loaded = this.shelf.load();
  }

  /** Carries on where this tab, or else the last visit, ended. */
  resume(): Promise<void> {
    return this.#attempt(async () => {
      const id: string = history.state?.project ?? (await readNote('last opened').catch(() => undefined)) ?? '';
      const kept = await this.#find(id);
      return () => this.#reopen(kept);
    });
  }

  open(id: string): Promise<void> {
    return this.#attempt(async () => {
      const kept = await this.#find(id);
      return () => this.#reopen(kept);
    });
  }

  /** Data updates `target`, or else the project that it is a later version of, or else starts one. */
  bring(reading: Promise<Brought>, target?: KeptProject): Promise<void> {
    // It may fail before the shelf has loaded.
    reading.catch(() => {});
    return this.#attempt(async () => {
      const brought = await reading;
      if ('settings' in brought) return () => this.#takeSettings(brought.settings);
      if ('saved' in brought) return () => this.#reopen(this.#addSaved(brought.saved));
      const own = this.shelf.own.sort((a, b) => +(b === this.current) - +(a === this.current));
      const kept = target ?? (await findProjectFor(brought.data, own));
      return () => (kept ? this.#update(kept, brought.data) : this.#start(brought.data));
    });
  }

  /** The data becomes a project of its own, which `kept`'s box searches too. */
  bringSource(reading: Promise<Brought>, kept: KeptProject): Promise<void> {
    reading.catch(() => {});
    return this.#attempt(async () => {
      const brought = await reading;
      if ('settings' in brought) throw new Error('These are a search’s settings. Choose the data to search.');
      return () => this.join(kept, 'saved' in brought ? this.#addSaved(brought.saved) : this.#add(brought.data));
    });
  }

  join(kept: KeptProject, { project: { id, name } }: KeptProject): void {
    const { choices, name: own } = kept.project;
    const joined = [...choices.joined, { id, label: fieldLabel(name) }];
    kept.change({ choices: { ...choices, label: choices.label ?? fieldLabel(own), joined } });
  }

  /** A project with those that it has joined. One whose data is still in storage comes with a later change. */
  whole(kept: KeptProject): ProjectWithData {
    const others = kept.project.choices.joined.flatMap(({ id }) => this.shelf.get(id) ?? []);
    for (const other of others) if (!other.source) other.read().then(this.changed, () => {});
    return { project: kept.project, source: kept.source, joined: others.filter(({ source }) => source) };
  }

  /** Asks the open project's link for its rows. Meanwhile, and if it fails, the kept copy is searched. */
  async refresh({ isAsked = false } = {}): Promise<void> {
    const kept = this.current!;
    const tell = (state: string): void => {
      if (kept === this.current) this.linkState = state;
      this.changed();
    };
    const report = await followLink(kept, tell);
    if (report && kept === this.current && (isAsked || !report.isSame))
      this.report = { ...report, isUnasked: !isAsked };
    this.changed();
  }

  /** Puts the data from before the last update back. With `keepsBoth`, the newer data starts a project of its own. */
  goBack({ keepsBoth = false } = {}): Promise<void> {
    const kept = this.current!;
    return this.#attempt(async () => {
      const earlier = await kept.read(kept.project.earlierDataId);
      return () => {
        const newer = kept.source;
        this.#update(kept, earlier);
        if (keepsBoth) this.#start(newer);
      };
    });
  }

  delete(): Promise<void> {
    const kept = this.current!;
    const { project, source } = kept;
    return this.#attempt(async () => {
      await this.shelf
        .delete(kept)
        .catch(() => Promise.reject(new Error('This browser could not delete the project.')));
      const next = await this.#find(this.shelf.own[0]?.project.id ?? '');
      const undo = (): void => {
        this.#reopen(this.shelf.add({ ...project, earlierDataId: undefined }, source));
        this.changed();
      };
      return () => {
        this.#reopen(next);
        this.notice = { text: `Deleted “${project.name}” from this browser.`, undo };
      };
    });
  }

  tell(text: string): void {
    this.notice = { text };
    this.changed();
  }

  /** Prepares something, and does it unless the maker has asked for something else by then. */
  async #attempt(prepare: () => Promise<() => void>): Promise<void> {
    const turn = ++this.#turn;
    [this.reading, this.error] = ['started', ''];
    this.changed();
    const timer = setTimeout(() => {
      if (turn === this.#turn) this.reading = 'slow';
      this.changed();
    }, PATIENCE_MS);
    try {
      await this.#loaded;
      const act = await prepare();
      if (turn === this.#turn) act();
    } catch (error) {
      if (turn === this.#turn) this.error = (error as Error).message;
      if (!this.current) this.#show(await this.#find(''));
    }
    clearTimeout(timer);
    if (turn === this.#turn) this.reading = undefined;
    this.changed();
  }

  /** A project with its data. An id that is no longer known gives the first sample. */
  async #find(id: string): Promise<KeptProject> {
    const sample = SAMPLES.find(({ name }) => sampleId(name) === id) ?? SAMPLES[0];
    let kept = this.shelf.get(id) ?? this.shelf.get(sampleId(sample.name));
    if (!kept) {
      const source = await readSample(sample);
      kept = this.shelf.add(newProject(source, { id: sampleId(sample.name) }), source, true);
    }
    await Promise.all(
      [kept, ...kept.project.choices.joined.map(({ id }) => this.shelf.get(id))].map((each) => each?.read()),
    );
    return kept;
  }

  #show(kept: KeptProject): void {
    this.current = kept;
    this.notice = this.report = undefined;
    this.linkState = '';
    history.replaceState({ project: kept.project.id }, '');
    noteOpened(kept.project.id).catch(() => {});
  }

  #reopen(kept: KeptProject): void {
    this.#show(kept);
    if (kept.source.url && kept.source.site !== 'closed') void this.refresh();
  }

  #addSaved({ project, source, joined = [] }: ProjectWithData): KeptProject {
    for (const other of joined) this.#addSaved(other);
    return this.shelf.add(project, source);
  }

  #start(source: Source): void {
    this.#show(this.#add(source));
  }

  #add(source: Source): KeptProject {
    // Makers tend to stay with their platform. An address would have this search replace another.
    const { platform, language, explains, editorRemovesTags, editorUsesFrame } = this.current?.project.choices ?? {};
    const choices = readChoices({ platform, language, explains, editorRemovesTags, editorUsesFrame });
    const project = newProject(source, { choices, ...(this.#waiting && { tuning: this.#waiting }) });
    choices.findsMeaning = answersQuestions(source, project.tuning.look ?? project.startingLook);
    this.#waiting = undefined;
    return this.shelf.add(project, source);
  }

  #update(kept: KeptProject, source: Source): void {
    const updated = isSample(kept.project) ? this.shelf.add(copyOf(kept), kept.source) : kept;
    this.#show(updated);
    this.report = update(updated, source);
    if (this.#waiting) this.#takeSettings(this.#waiting);
  }

  #takeSettings(settings: Tuning): void {
    const kept = this.current;
    const columns = listFields(kept?.source.records ?? []);
    const isOfOthers = !this.#waiting && missingColumns(settings, columns).length > 0;
    if (!kept || isSample(kept.project) || isOfOthers) {
      this.#waiting = settings;
      this.notice = { text: 'These are a search’s settings. Now choose the data that they are for.' };
      return;
    }
    this.#waiting = undefined;
    const { tuning } = kept.project;
    const marks = settings.marks.length ? settings.marks : tuning.marks;
    kept.change({ tuning: { ...tuning, draft: settings.draft, look: settings.look ?? tuning.look, marks } });
    const undo = (): void => {
      this.notice = undefined;
      kept.change({ tuning });
    };
    this.notice = { text: `Loaded the settings into “${kept.project.name}”.`, undo };
  }
}

/** A sample stays as it is. Other data for it goes into a project of the maker's own, with the same work. */
function copyOf({ project, source }: ProjectWithData): Project {
  const { startingLook, tuning, ticks, choices } = project;
  return newProject(source, { startingLook, tuning, ticks, choices });
}
