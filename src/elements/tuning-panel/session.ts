import type { ColumnSummary, Settings, SynonymRule } from '../../engine/types.js';
import { send } from '../../hub/events.js';
import type { Search } from '../../hub/search.js';
import { dialSettings, readDials, type Dials } from '../../tuning/dials.js';
import { trimDraft, type Page } from '../../tuning/draft.js';
import type { Mark } from '../../tuning/lab.js';
import { History } from '../../tuning/history.js';
import { sameLook, type Look } from '../../tuning/look/look.js';
import { isSame } from '../../tuning/merge.js';
import { keeping, missingColumns, renameInStep } from '../../tuning/named-columns.js';
import { distinctRules, synonymRules } from '../../tuning/synonym-rules.js';
import type { Notes, Step, Tuning } from '../../tuning/tuning.js';
import { Latest } from '../latest.js';
import type { Sources } from '../source/sources.js';
import { storageKey } from '../storage.js';
import { destinationOf } from '../telemetry.js';
import { titleOf } from '../view-helpers.js';
import { describeColumns } from './columns.js';
import { pageLook } from './look/page-look.js';
import { StoredTuning } from './stored-tuning.js';
import type { FuzzyTuningPanel } from './tuning-panel.js';
import type { Keeper, Workbench } from './workbench.js';

const sameQuery = (a: Mark, b: Mark): boolean => a.query.toLowerCase() === b.query.toLowerCase();

/** The maker's work on one search: the draft with its history, kept in storage, which overrides the page's settings. */
export class Session {
  page!: Page;
  notes!: Notes;
  history = new History<Step>({ draft: {} });
  /** The page's settings under the draft. A new object whenever either changes. */
  settings: Settings = {};
  dials!: Dials;
  synonyms: SynonymRule[] = [];

  private key?: string;
  private keeper?: Keeper;
  /** The keeper's tuning when it was last looked at, and as much of it as the panel shows. */
  private seen?: { kept: Tuning; shown: Tuning };
  private beforeReset?: Step;
  private source?: object;
  private basis: unknown[] = [];
  private applied?: string;
  private readonly describing: Latest<ColumnSummary[]>;

  constructor(readonly host: FuzzyTuningPanel) {
    this.describing = new Latest(host);
    // Another tab may have changed the work.
    const redraw = (): void => host.requestUpdate();
    host.addController({
      hostConnected: () => addEventListener('storage', redraw),
      hostDisconnected: () => {
        removeEventListener('storage', redraw);
        this.applied = undefined;
      },
    });
  }

  get workbench(): Workbench | undefined {
    return this.host.workbench;
  }

  /** What each column holds, once the search has said. Read it while drawing. */
  get columns(): ColumnSummary[] | undefined {
    const { search } = this;
    return this.describing.follow([search.summary], (signal) => describeColumns(search, signal));
  }

  /** Whether the last change reached storage. */
  get stored(): boolean {
    return this.keeper!.isKept;
  }

  /** The columns that the kept work names and the records lack. What names them waits for their return. */
  get missingColumns(): string[] {
    return missingColumns(this.keeper!.tuning, this.page.allFields).map(([column]) => column);
  }

  get search(): Search {
    return this.host.search;
  }

  /** What differs from the page's own settings. */
  get draft(): Settings {
    return this.history.current.draft;
  }

  get look(): Look {
    return this.history.current.look ?? pageLook(this.search);
  }

  get isChanged(): boolean {
    return Object.keys(this.draft).length > 0 || !!this.history.current.look;
  }

  /** Whether logged searches are stripped of personal details. They are, unless the page or the maker says not. */
  get anonymizes(): boolean {
    return this.notes.anonymize ?? destinationOf(this.search.find('fuzzy-search'))?.anonymize ?? true;
  }

  /** Whether our own server answers the search. */
  get hasServer(): boolean {
    const { endpoint, mode = 'api', backend } = this.search.options ?? {};
    return !!endpoint && mode === 'api' && !backend;
  }

  /** A hosted engine follows no rules that come with a query. */
  get followsRules(): boolean {
    return this.hasServer || !this.search.backend?.remote;
  }

  get namesRecords(): boolean {
    return !(this.search.backend as Sources | undefined)?.sources;
  }

  /** Letter matching has no use for synonyms, stop words or parts of words. */
  get matchesLetters(): boolean {
    return this.settings.matching === 'letters';
  }

  titleOf(record: unknown): string {
    return titleOf(record, this.search);
  }

  /** Catches up with the page. Returns whether there is a search to tune. */
  refresh(): boolean {
    const { summary, settings, pageFields, progress, source } = this.search;
    if (progress && source !== this.source) {
      // Other records are on their way, and may lack the fields that the draft names.
      if (this.draft.fields) this.apply({});
      return !!(this.key && summary);
    }
    this.source = source;
    if (!summary) {
      // Whoever has the panel open wants the data, even of a box that is `lazy`.
      queueMicrotask(() => this.search.wake());
      return false;
    }

    const basis = [summary, settings];
    if (basis.some((part, at) => part !== this.basis[at])) {
      this.basis = basis;
      const fields = pageFields ?? summary.fields;
      const allFields = [...new Set([...fields, ...summary.allFields])];
      // A setting that the page leaves undefined must not hide the server's.
      const own = Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
      this.page = { settings: { ...summary.settings, ...own }, fields, allFields };
      this.open(storageKey('draft', this.search));
    } else if (this.keeper!.tuning !== this.seen!.kept) {
      const step = this.adopt();
      if (!isSame(step, this.history.current)) this.history.push(step);
      this.derive();
    }
    this.apply(this.draft);
    return true;
  }

  /** Changes in a row with the same `gesture` are undone together. */
  change(changes: Settings, gesture?: string): void {
    this.replace({ ...this.draft, ...changes }, gesture);
  }

  replace(draft: Settings, gesture?: string): void {
    const trimmed = trimDraft(draft, this.page);
    if (JSON.stringify(trimmed) === JSON.stringify(this.draft)) return;
    this.history.push({ ...this.history.current, draft: trimmed }, gesture);
    this.settle();
  }

  setLook(look: Look, gesture?: string): void {
    if (sameLook(look, this.look)) return;
    this.history.push({ ...this.history.current, look }, gesture);
    this.settle();
  }

  /** Takes over a settings file's work. Its checklist joins the one that is there. */
  load({ draft, look = this.history.current.look, marks }: Tuning): void {
    const others = this.notes.marks.filter((mark) => !marks.some((loaded) => sameQuery(loaded, mark)));
    this.notes = { ...this.notes, marks: [...others, ...marks] };
    this.history.push(this.fit({ draft, look }));
    this.settle();
  }

  reset(): void {
    this.beforeReset = this.history.current;
    this.history.push({ draft: {} });
    this.settle();
  }

  turn(dials: Dials, gesture?: string): void {
    this.change(dialSettings(dials), gesture);
  }

  setSynonyms(rules: SynonymRule[]): void {
    this.change({ synonyms: distinctRules(rules), synonymMap: [] });
  }

  step(direction: 'undo' | 'redo'): void {
    this.history[direction]();
    this.settle();
  }

  note(changes: Partial<Notes>): void {
    this.notes = { ...this.notes, ...changes };
    this.save();
  }

  hasMark(mark: Mark): boolean {
    return this.notes.marks.some(
      (other) => sameQuery(other, mark) && other.id === mark.id && other.index === mark.index,
    );
  }

  /** Only one record can be first, so a new mark replaces any other for its query. */
  toggleMark(mark: Mark): void {
    const others = this.notes.marks.filter((other) => !sameQuery(other, mark));
    this.note({ marks: this.hasMark(mark) ? others : [...others, mark] });
  }

  /** Takes up the work that is kept for the records as they are now. */
  private open(key: string): void {
    const isOther = key !== this.key;
    this.key = key;
    if (isOther) this.keeper = this.workbench ?? new StoredTuning(key);
    const step = this.adopt();
    // Once the page has been given that look, it is no longer a draft.
    if (!this.workbench && sameLook(step.look, pageLook(this.search))) step.look = undefined;
    if (isOther) {
      this.history = new History(this.beforeReset ? this.fit(this.beforeReset) : step);
      if (!isSame(step, this.history.current)) this.history.push(step);
    }
    this.history.current = step;
    this.derive();
    // What the page has been given is forgotten, or it would return when the page next changes.
    if (this.workbench || this.missingColumns.length) return;
    this.seen!.shown = this.keeper!.tuning;
    this.save();
  }

  /** Reads the keeper's work, and gives its step. */
  private adopt(): Step {
    const kept = this.keeper!.tuning;
    const { draft, look, beforeReset, ...notes } = kept;
    const step = this.fit({ draft, look });
    if (!isSame(notes, this.notes)) this.notes = notes;
    this.beforeReset = beforeReset;
    this.seen = { kept, shown: { ...kept, ...step } };
    return step;
  }

  private fit(step: Step): Step {
    const { draft, look } = renameInStep(step, keeping(this.page.allFields));
    return { draft: trimDraft(draft, this.page), look };
  }

  private settle(): void {
    this.derive();
    this.save();
  }

  private derive(): void {
    const { settings, fields, allFields } = this.page;
    this.settings = { ...settings, ...this.draft };
    this.dials = readDials(this.settings, fields, allFields);
    this.synonyms = synonymRules(this.settings);
    this.apply(this.draft);
  }

  private save(): void {
    const shown = { ...this.history.current, ...this.notes, beforeReset: this.beforeReset };
    if (isSame(shown, this.seen!.shown)) return;
    const isInStep = this.keeper!.tuning === this.seen!.kept;
    this.keeper!.change(this.seen!.shown, shown);
    this.seen = { kept: isInStep ? this.keeper!.tuning : this.seen!.kept, shown };
    this.host.requestUpdate();
  }

  private apply(settings: Settings): void {
    const text = JSON.stringify(settings);
    if (!this.host.isConnected || text === (this.applied ?? '{}')) return;
    this.applied = text;
    send(this.host, 'fuzzy-tune', { index: this.search.index, settings });
  }
}
