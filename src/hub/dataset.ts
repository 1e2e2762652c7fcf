import type { Backend, Source, Summary } from '../backends/backend.js';
import { edition } from '../edition.js';
import type { FuzzyError } from '../engine/errors.js';
import type { Settings } from '../engine/types.js';
import type { FuzzyDetails, FuzzyEventName } from './events.js';
import { sourceOf, type SearchOptions } from './options.js';
import { gatherSettings } from './settings.js';

const BACKEND_OPTIONS = ['mode', 'endpoint', 'searchKey', 'semantic', 'embed', 'backend', 'from'] as const;
const SOURCE_OPTIONS = ['src', 'data', 'encoding', 'noCache'] as const;

export type Fault = FuzzyDetails['fuzzy-error'];

/** The loading half of a search: what the page names, and the backend that holds it. */
export abstract class Dataset {
  /** What the page says, once it names a source. */
  options?: SearchOptions;
  /** The element that gave the options. Loading is reported on it. */
  owner?: HTMLElement;
  /** Kept while it is the same, so that the backend does not read it again. */
  source?: Source;
  backend?: Backend;
  summary?: Summary;
  /** The page's own settings, with `config` and `synonyms` files read. */
  settings: Settings = {};
  /** Settings from `fuzzy-tune`, which override the page's own. */
  draft?: Settings;
  /** Present while loading. */
  progress?: FuzzyDetails['fuzzy-progress'];
  /** Why the newest load failed. */
  loadError?: Fault;
  /** What the search is carrying on without. */
  faults: Fault[] = [];

  /** Those who asked before any source was named. */
  protected readonly waiting: (() => void)[] = [];
  /** The newest load. It rejects when that load fails. */
  #loading?: Promise<void>;
  #opening?: Promise<Backend>;
  #loads = 0;

  /** Has the members drawn again. */
  abstract notify(): void;
  protected abstract emit<Name extends FuzzyEventName>(name: Name, detail: FuzzyDetails[Name], asker?: Element): void;
  /** There are other records to search, or none. */
  protected abstract changed(): void;
  /** Takes out and refuses the wrong settings, which the backend would otherwise do one load at a time. */
  protected check?(settings: Settings, refuse: (error: FuzzyError) => void): void;
  /** All that the backend is loaded with. */
  protected complete?(settings: Settings, backend: Backend): Settings;

  /** Loads what the options name. A call from code is `strict`, and refuses a wrong setting; tags leave it out. */
  configure(options: SearchOptions, owner?: HTMLElement, { strict = false, reread = false } = {}): Promise<void> {
    const differs = (name: keyof SearchOptions): boolean => options[name] !== this.options?.[name];
    if (BACKEND_OPTIONS.some(differs)) this.#closeBackend();
    if (reread || !this.source || SOURCE_OPTIONS.some(differs)) this.source = sourceOf(options);
    this.options = options;
    this.owner = owner;
    return this.load(strict);
  }

  /** Resolves once the newest load has ended with something to search. */
  async ready(): Promise<this> {
    if (!this.#loading) await new Promise<void>((resolve) => this.waiting.push(resolve));
    const loading = this.#loading;
    await loading?.catch(() => {});
    if (!loading || loading !== this.#loading) return this.ready();
    if (!this.summary) await loading;
    return this;
  }

  /** Frees the backend and all that it loaded. */
  close(): void {
    this.#closeBackend();
    this.options = this.owner = this.#loading = this.progress = this.loadError = undefined;
    this.faults = [];
  }

  /** Reports, once, something that the search carries on without. */
  warn(error: unknown): void {
    if (!this.faults.some(({ message }) => message === (error as Fault).message)) this.faults.push(this.report(error));
  }

  protected report(error: unknown, asker?: Element): Fault {
    const { code = 'unexpected', message = `${error}` } = error as Partial<Fault>;
    console.warn(message);
    this.notify();
    this.emit('fuzzy-error', { code, message }, asker);
    return { code, message };
  }

  load(strict?: boolean): Promise<void> {
    const options = this.options!;
    const number = ++this.#loads;
    const ifNewest =
      <Values extends unknown[]>(act: (...values: Values) => void) =>
      (...values: Values): void => {
        if (number === this.#loads) act(...values);
      };
    const warn = ifNewest((error: unknown) => this.warn(error));
    const failed = ifNewest((error: unknown) => {
      this.progress = undefined;
      this.loadError = this.report(error);
    });
    const progress = ifNewest((loaded: number, total: number) => {
      this.progress = { loaded, total };
      this.loadError = undefined;
      this.notify();
      this.emit('fuzzy-progress', { loaded, total });
    });

    const load = async (): Promise<void> => {
      // A backend that could not be opened is tried again at the next load.
      const open = (): Promise<Backend> => edition.openBackend(options, this as never);
      const warnings: string[] = [];
      const [backend, settings] = await Promise.all([
        (this.#opening = this.#opening?.catch(open) ?? open()),
        gatherSettings(options, warn, warnings),
      ]);
      const refuse = (error: FuzzyError): void => {
        if (strict) throw error;
        warn(error);
      };
      this.check?.(settings, refuse);
      const changed = ifNewest((loaded: Summary) => {
        const summary = (this.summary = { ...loaded, warnings: [...loaded.warnings, ...warnings] });
        this.backend = backend;
        this.settings = settings;
        this.progress = this.loadError = undefined;
        if (summary.fault) warn(summary.fault);
        this.emit('fuzzy-ready', { count: summary.count, fields: summary.fields, warnings: summary.warnings });
        this.changed();
      });
      const listener = { progress, changed, failed, warn };
      while (number === this.#loads) {
        try {
          return changed(await backend.load(this.source, this.complete?.(settings, backend) ?? settings, listener));
        } catch (error) {
          const culprit = (error as FuzzyError).setting as keyof Settings;
          if (!(culprit in settings)) throw error;
          refuse(error as FuzzyError);
          delete settings[culprit];
        }
      }
    };

    this.progress = { loaded: 0, total: 0 };
    this.loadError = undefined;
    this.faults = [];
    this.notify();
    this.#loading = load();
    this.#loading.catch(failed);
    this.waiting.splice(0).forEach((resolve) => resolve());
    return this.#loading;
  }

  #closeBackend(): void {
    this.#loads++;
    this.#opening?.then(
      (backend) => backend.dispose(),
      () => {},
    );
    this.#opening = this.backend = this.source = this.summary = undefined;
    this.changed();
  }
}
