import type { Backend } from '../backends/backend.js';
import { FuzzyError } from '../engine/errors.js';
import { findField } from '../engine/fields.js';
import { readSettings } from '../engine/settings.js';
import type { QuerySettings, Settings } from '../engine/types.js';
import type { Fault } from './dataset.js';
import type { FuzzyDetails } from './events.js';
import { NamedSearch, type Member, type Request } from './named-search.js';
import type { SearchOptions } from './options.js';

export type { Member, Request };

/** A request that has gone unanswered this long shows as busy. Sooner, the sign would flicker at each keystroke. */
const BUSY_MS = 400;
const ADDRESS_OPTIONS = ['src', 'from', 'endpoint'] as const;

/** Only its own actions change a search. */
export type Search = Readonly<StandardSearch>;

/** A search with what the lite script leaves out: the visitor's filters and order, the maker's draft, and `lazy`. */
export class StandardSearch extends NamedSearch {
  /** An answer is overdue. */
  isBusy = false;
  /** The fields that are searched under the page's own settings. */
  pageFields?: string[];

  #busyTimer?: ReturnType<typeof setTimeout>;
  #tuner?: Element;
  #lastQuery = '';
  #isAwake = false;
  #isHeld = false;

  /** Every setting that is in force for the current request. */
  get allSettings(): Settings {
    return { ...this.summary?.settings, ...this.settings, ...this.querySettings };
  }

  override settingsFor(request: Request): QuerySettings {
    const { filters = {}, sort, near } = request;
    const settings = super.settingsFor(request);
    const filtered = Object.keys(filters);
    if (filtered.length) {
      const own = { ...this.summary?.settings, ...this.settings, ...settings }.filters ?? {};
      // A visitor may narrow the page's filter, never lift it.
      if (filtered.some((field) => field in own)) settings.within = own;
      settings.filters = { ...own, ...filters };
    }
    if (filtered.length || sort || near) settings.showAll = true;
    if (sort != null) settings.sort = sort;
    if (near) settings.near = near;
    const labels = [...this.members].flatMap(({ offered }) => offered ?? []);
    return labels.length ? { ...settings, labels } : settings;
  }

  override configure(
    options: SearchOptions,
    ...rest: [HTMLElement?, { strict?: boolean; reread?: boolean }?]
  ): Promise<void> {
    if (this.options && ADDRESS_OPTIONS.some((name) => options[name] !== this.options![name])) this.#dropChoices();
    return super.configure(options, ...rest);
  }

  override load(strict?: boolean): Promise<void> {
    const { src = '', lazy } = this.options!;
    // Most visitors never search, so a whole site is read only for those who do.
    const isLazy = lazy ?? (/sitemap/.test(src) && !this.querySettings.showAll);
    this.#isHeld = isLazy && !strict && !this.#isAwake && !this.summary;
    return this.#isHeld ? Promise.resolve(this.notify()) : super.load(strict);
  }

  /** Loads a `lazy` search, now or as soon as it has a source. */
  wake(): void {
    this.#isAwake = true;
    if (this.#isHeld && this.options) this.load();
  }

  override ready(): Promise<this> {
    this.wake();
    return super.ready();
  }

  tune(draft?: Settings, tuner?: Element): void {
    const indexing = (settings?: Settings): string => JSON.stringify([settings?.fields, settings?.columns]);
    const isSame = indexing(draft) === indexing(this.draft);
    this.#tuner = tuner;
    this.draft = draft;
    if (isSame || !this.options) this.refine({});
    else this.load();
  }

  override leave(member: Member): void {
    super.leave(member);
    // An element that is only being moved is back by then.
    queueMicrotask(() => this.draft && this.#tuner?.isConnected === false && this.tune());
  }

  override refine(change: Partial<Request>, wait?: number): void {
    // From the first unanswered keystroke, so that typing on does not put the sign off.
    this.#busyTimer ??= setTimeout(() => {
      this.isBusy = !!this.summary;
      this.notify();
    }, BUSY_MS);
    super.refine(change, wait);
    const { query, filters } = this.request;
    if (query || filters) this.wake();
    // An add-on that the records lacked may be there by now.
    if (this.summary?.fault?.code === 'addon-failed' && query !== this.#lastQuery) this.load();
    this.#lastQuery = query;
  }

  override show(result?: FuzzyDetails['fuzzy-results'], error?: Fault): void {
    clearTimeout(this.#busyTimer);
    this.#busyTimer = undefined;
    this.isBusy = false;
    super.show(result, error);
  }

  protected override check(given: Settings, refuse: (error: FuzzyError) => void): void {
    const { settings, faults } = readSettings(given);
    for (const name in given) if (!(name in settings)) delete given[name as keyof Settings];
    for (const fault of faults) refuse(new FuzzyError('bad-setting', fault));
  }

  protected override complete(settings: Settings, { remote }: Backend): Settings {
    // A server's owner has chosen its language.
    const language =
      !remote && (this.owner?.closest<HTMLElement>('[lang]') ?? globalThis.document?.documentElement)?.lang;
    const { fields, columns } = this.draft ?? {};
    return {
      ...(language && { language }),
      ...this.options!.inherited,
      ...settings,
      ...(fields && { fields }),
      ...(columns && { columns }),
    };
  }

  protected override changed(): void {
    if (!this.draft?.fields) this.pageFields = this.summary?.fields ?? this.pageFields;
    // The visitor's choices may have been made among other records.
    const { allFields = [] } = this.summary ?? {};
    const { filters = {}, sort } = this.request;
    const names = [...Object.keys(filters), sort?.replace(/^-/, '')];
    if (allFields[0] && names.some((name) => name && findField(name, allFields) == null)) this.#dropChoices();
    super.changed();
  }

  #dropChoices(): void {
    this.request = { query: this.request.query };
  }
}
