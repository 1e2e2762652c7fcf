import type { ReactiveController } from 'lit';
import { fieldTexts, findField, requireField } from '../../engine/fields.js';
import type { Hit } from '../../engine/types.js';
import type { FuzzyEventMap } from '../../hub/events.js';
import { create, set } from '../dom.js';
import { askAside, type Filters } from '../filter/refinement.js';
import { rolesOf } from '../results/roles.js';
import { HitReader, isPattern, namesIn } from '../results/hit-reader.js';
import type { FuzzyResults } from '../results/results.js';
import type { FuzzySearch } from './search.js';

/** Filters ignore letter case, so several records may pass for one value. */
const CANDIDATES = 20;

/** The filters that find the record for which a field or a pattern gives this value. */
function filtersFor(valueField: string, value: string): Filters | undefined {
  if (!isPattern(valueField)) return { [valueField]: value };
  const literals = valueField.split(/{{.*?}}/).map((text) => text.replace(/[^\w\s]/g, '\\$&'));
  const values = new RegExp(`^${literals.join('(.*?)')}$`).exec(value);
  return values ? Object.fromEntries(namesIn(valueField).map((name, at) => [name, values[at + 1]])) : undefined;
}

/**
 * With `value-field`, makes the box choose a record: it shows the title, and its form submits the value. Text that
 * the visitor did not type, be it the attribute, a reset or a script's, is a value whose record is looked up.
 */
export class Picker implements ReactiveController {
  /** Site builders such as Webflow collect a form's native inputs, and would miss this element's own value. */
  readonly #carrier = create('input', { type: 'hidden' });
  /** What the box shows, and the value that it stands for. Text that was typed stands for none. */
  #state: { text: string; value?: string; isUnchecked?: boolean } = { text: '' };
  #isTyping = false;
  #lookedUp?: unknown;
  #checked?: unknown;
  #ownList?: FuzzyResults;

  constructor(private readonly host: FuzzySearch) {
    host.addController(this);
    const startTyping = (): void => {
      this.#isTyping = true;
      // The query is asked before the next update would say so.
      host.isPicked = false;
    };
    host.addEventListener('input', (event) => event.composedPath()[0] === host.input && startTyping(), true);
    host.addEventListener('focus', () => host.isPicked && host.input.select());
    if (host.matches(':focus-within') && host.value !== (host.getAttribute('value') ?? '')) this.#isTyping = true;
  }

  hostConnected(): void {
    this.host.listen('fuzzy-select', (event) => this.#takeSelection(event));
  }

  hostDisconnected(): void {
    this.#ownList?.remove();
  }

  hostUpdated(): void {
    const { host } = this;
    const { valueField, value: text } = host;
    if (valueField) {
      if (text !== this.#state.text) this.#follow(text);
      this.#offerList();
      this.#checkField(valueField);
      if (this.#state.isUnchecked) void this.#lookUp(valueField);
    } else this.#carrier.remove();
    this.#isTyping = false;
    this.#tellForm();
  }

  /** After a form's reset the text is a value again, even where the visitor had typed the very same. */
  reset(): void {
    this.#state = { text: '' };
    this.#isTyping = false;
    this.hostUpdated();
  }

  #follow(text: string): void {
    const hadValue = this.#state.value !== undefined;
    // "Did you mean" sets the text too, and is found to be no value.
    this.#state = this.#isTyping || !text ? { text } : { text, value: text, isUnchecked: true };
    if (hadValue && this.#state.value === undefined && this.host.matches(':focus-within')) this.#announceChange();
  }

  #tellForm(): void {
    const { host } = this;
    const { internals, valueField, required } = host;
    const { value, text } = this.#state;
    host.isPicked = !!valueField && value !== undefined;
    if (!valueField) return;
    set(this.#carrier, {
      name: host.getAttribute('name'),
      form: host.getAttribute('form'),
      value: value ?? '',
      disabled: !!host.disabled,
    });
    if (this.#carrier.parentNode !== host) host.append(this.#carrier);
    internals.setFormValue(null, value ?? '');
    const flags = { valueMissing: !!required && !host.isPicked, badInput: !host.isPicked && !!text.trim() };
    internals.setValidity(flags, host.wording.choose, host.input);
  }

  /** A picker needs a list to pick from. */
  #offerList(): void {
    const { host } = this;
    const lists = host.search.all('fuzzy-results');
    if (lists.some((list) => list !== this.#ownList)) this.#ownList?.remove();
    else if (!lists.length && host.isConnected && host.search.summary) {
      host.after(
        (this.#ownList = create('fuzzy-results', {
          index: host.search.index,
          popup: true,
          'show-all': true,
          'hide-why': true,
        })),
      );
    }
  }

  #checkField(valueField: string): void {
    const { search } = this.host;
    if (!search.summary?.count || this.#checked === search.summary) return;
    this.#checked = search.summary;
    try {
      for (const name of namesIn(valueField)) requireField(name, search.summary.allFields);
    } catch (error) {
      search.warn(error);
      search.notify();
    }
  }

  /** Until the record is found the form submits the value as it was given, so that an outage loses nothing. */
  async #lookUp(valueField: string): Promise<void> {
    const { search } = this.host;
    const state = this.#state;
    if (!search.summary || this.#lookedUp === state) return;
    this.#lookedUp = state;
    const filters = filtersFor(valueField, state.text);
    const found = filters
      ? await askAside(search, '', filters, { maxResults: CANDIDATES }).catch(() => undefined)
      : { hits: [] };
    if (!found || state !== this.#state) return;
    const hit = found.hits.find((each) => this.#valueOf(each) === state.text) ?? found.hits[0];
    if (hit) this.#pick(hit);
    else {
      this.#state = { text: state.text };
      this.#tellForm();
      // While it passed for a value, every record was listed.
      void search.run();
    }
  }

  #takeSelection(event: FuzzyEventMap['fuzzy-select']): void {
    const { host } = this;
    const isOurs = event.detail.index === host.search.index && host.search.input === host;
    if (!host.valueField || !isOurs || event.defaultPrevented) return;
    // The record is an answer here, so its link is not followed.
    event.preventDefault();
    this.#pick(event.detail.hit);
    this.#announceChange();
  }

  #pick(hit: Hit): void {
    const { search } = this.host;
    const list = search.find('fuzzy-results') as FuzzyResults | undefined;
    const title = (list ? rolesOf(list) : search.summary!.roles).title ?? '';
    const value = this.#valueOf(hit);
    // An input holds one line.
    const text =
      new HitReader(hit, search.summary!.allFields, title).text(title).replace(/\s+/g, ' ').slice(0, 200) || value;
    this.#state = { text, value };
    this.host.value = text;
    this.host.requestUpdate();
    this.#tellForm();
  }

  #valueOf(hit: Hit): string {
    const { valueField = '', search } = this.host;
    const read = (name: string): string =>
      fieldTexts(hit.item, findField(name, search.summary!.allFields) ?? name).join(', ');
    return isPattern(valueField) ? valueField.replace(/{{(.*?)}}/g, (_, name: string) => read(name)) : read(valueField);
  }

  /** From the input that holds the value, as listeners on a form expect. It passes through the box on its way. */
  #announceChange(): void {
    queueMicrotask(() => this.#carrier.dispatchEvent(new Event('change', { bubbles: true })));
  }
}
