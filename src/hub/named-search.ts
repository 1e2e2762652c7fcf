import type { Hit, QuerySettings } from '../engine/types.js';
import { Dataset, type Fault } from './dataset.js';
import { send, type FuzzyDetails, type FuzzyEventName, type Refinement } from './events.js';

/** An answer slower than this makes typing wait for a pause. */
const SLOW_ANSWER_MS = 50;
const TYPING_PAUSE_MS = 180;

/** An element that takes part in a search. */
export type Member = HTMLElement & {
  showAll?: unknown;
  isPicked?: boolean;
  /** It has yet to find out what it offers. */
  isPreparing?: boolean;
  /** The fields whose values it offers as a filter. */
  offered?: string[];
  requestUpdate(): void;
};

/** Our tag for an element, though a page may have given its subclass another. */
const tagOf = (element: Element): string => (element.constructor as { tag?: string }).tag ?? element.localName;

/** What the visitor is asking for. */
export interface Request extends Refinement {
  query: string;
  /** Those that came with the query. */
  settings?: QuerySettings;
}

/** The asking half of a search: the request, its answer, and the elements that are told of both. */
export class NamedSearch extends Dataset {
  readonly members = new Set<Member>();
  /** A new object at each change. */
  request: Readonly<Request> = { query: '' };
  result?: FuzzyDetails['fuzzy-results'];
  queryError?: Fault;
  /** The hit whose row last had focus. */
  focused?: Hit;

  #typedIn?: HTMLElement;
  #asker?: Element;
  #running?: AbortController;
  #typingTimer?: ReturnType<typeof setTimeout>;
  readonly #registry: Map<string, NamedSearch>;

  constructor(
    readonly index: string,
    registry: Map<string, NamedSearch>,
  ) {
    super();
    this.#registry = registry;
  }

  /** The field that visitors type in: the last one used, be it `<fuzzy-search>` or the page's own. */
  get input(): HTMLElement | undefined {
    return this.#typedIn?.isConnected ? this.#typedIn : this.find('fuzzy-search');
  }

  /** All that the current request adds to the page's own settings. */
  get querySettings(): QuerySettings {
    return this.settingsFor(this.request);
  }

  settingsFor({ limit, settings: given }: Request): QuerySettings {
    const settings = { ...this.draft, ...given };
    if (this.all('fuzzy-results').some(({ showAll }) => showAll)) settings.showAll = true;
    if (limit) settings.maxResults = limit;
    return settings;
  }

  /** The first member with this tag. */
  find(tag: string): Member | undefined {
    return this.all(tag)[0];
  }

  all(tag: string): Member[] {
    return [...this.members].filter((member) => tagOf(member) === tag);
  }

  notify(): void {
    this.members.forEach((member) => member.requestUpdate());
  }

  join(member: Member): void {
    this.members.add(member);
    this.notify();
  }

  leave(member: Member): void {
    this.members.delete(member);
    // Whatever takes these elements' place starts afresh. A box that returns asks its query again.
    if (!this.members.size) {
      this.request = { query: '' };
      this.#cancel();
      this.show();
    }
    // An element that is only being moved has joined again by then.
    queueMicrotask(() => {
      if (this.members.has(member)) return;
      if (this.owner === member) this.close();
      else this.#tidy();
    });
  }

  override close(): void {
    super.close();
    this.focused = undefined;
    this.show();
    this.#tidy();
  }

  typeIn(field: HTMLElement): void {
    this.#typedIn = field;
    this.notify();
  }

  focusOn(hit: Hit): void {
    this.focused = hit;
    this.notify();
  }

  ask(query: string, asker: Element, settings?: QuerySettings): void {
    if (/^(fuzzy-search|input|textarea)$/.test(tagOf(asker))) {
      this.#typedIn = asker as HTMLElement;
      // A keystroke keeps the filters and the sort that came with an earlier query.
      const { filters, sort } = this.request.settings ?? {};
      settings ??= { ...(filters && { filters }), ...(sort && { sort }) };
    }
    const slow = this.backend?.remote || (this.result?.latency ?? 0) > SLOW_ANSWER_MS;
    this.#asker = asker;
    this.refine({ query, settings }, query ? (this.options?.debounce ?? (slow ? TYPING_PAUSE_MS : 0)) : 0);
  }

  /** Replaces the given parts of the request, and goes back to the first page unless one of them is `limit`. */
  refine(change: Partial<Request>, wait?: number): void {
    this.request = { ...this.request, limit: undefined, ...change };
    this.notify();
    this.#cancel();
    if (wait) this.#typingTimer = setTimeout(() => this.run(), wait);
    else this.run();
  }

  /** Answers the current request. Whatever was asked before is dropped. */
  async run(): Promise<void> {
    const { signal } = this.#cancel();
    const { query } = this.request;
    const settings = this.querySettings;
    const wanted = query.trim() || (settings.showAll ?? this.settings.showAll);
    // Loading ends by running the query again. A source that could not be reached may be back by now.
    if (wanted && !this.summary) {
      if (/unreachable|addon/.test(this.loadError?.code ?? '')) this.load();
      return;
    }
    const start = performance.now();
    try {
      // A picker that shows its choice offers all the others too.
      const asked = settings.showAll && (this.input as Member)?.isPicked ? '' : query;
      const result = await (wanted ? this.backend!.search(asked, settings, signal) : { hits: [], total: 0 });
      if (signal.aborted) return;
      this.emit('fuzzy-results', { ...result, query, latency: performance.now() - start }, this.#asker);
    } catch (error) {
      if (!signal.aborted) this.show(undefined, this.report(error, this.#asker));
    }
  }

  /** Ends the wait for an answer, with a result, an error or neither. */
  show(result?: FuzzyDetails['fuzzy-results'], error?: Fault): void {
    this.result = result;
    this.queryError = error;
    this.notify();
  }

  protected changed(): void {
    this.#cancel();
    this.notify();
    if (this.summary && (this.request.query || this.members.size)) this.run();
  }

  protected emit<Name extends FuzzyEventName>(name: Name, detail: FuzzyDetails[Name], asker?: Element): void {
    const target = [asker, this.owner, this.input, globalThis.document].find((node) => node?.isConnected);
    if (target) send(target, name, { ...detail, index: this.index });
  }

  #cancel(): AbortController {
    clearTimeout(this.#typingTimer);
    this.#running?.abort();
    return (this.#running = new AbortController());
  }

  #tidy(): void {
    if (this.members.size || this.options || this.waiting.length) this.notify();
    else if (this.#registry.get(this.index) === this) this.#registry.delete(this.index);
  }
}
