import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from 'lit';
import { WORD_CHECKS } from '../../engine/word-settings.js';
import { send } from '../../hub/events.js';
import { isOn, type SearchOptions } from '../../hub/options.js';
import { create, fill, set } from '../dom.js';
import { theme } from '../theme.js';
import { isComposing } from '../keys.js';
import { VisitorElement } from '../visitor-element.js';
import { isOption, propertiesFor, readOptions, type OptionProperties } from './attributes.js';
import { styles } from './styles.js';

/** What tells one box's records from another's. None for a box that names no records. */
export const sourceIn = (options: SearchOptions): unknown =>
  options.data ?? options.src ?? options.from ?? options.endpoint ?? options.mode ?? options.backend;

function createIcon(): Element {
  const [icon, path] = ['svg', 'path'].map((tag) => document.createElementNS('http://www.w3.org/2000/svg', tag));
  icon.append(set(path, { d: 'M12 12a6 6 0 1 0-.1.1L17 17' }));
  return set(icon, { part: 'icon', viewBox: '0 0 18 18', 'aria-hidden': 'true' });
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type --
   The options and settings are declared once, in attributes.ts. */
export interface SearchBox extends OptionProperties {}

/** The search box, as far as the lite script has it. */
export class SearchBox extends VisitorElement {
  static readonly tag: string = 'fuzzy-search';
  static formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  static override styles: CSSResultGroup = [theme, styles];
  static override properties: PropertyDeclarations = {
    ...propertiesFor(WORD_CHECKS),
    value: {},
    disabled: { converter: isOn },
    label: {},
    placeholder: {},
    hideWarnings: { attribute: 'hide-warnings', converter: isOn },
  };

  /** The name that screen readers give the box. By default its `<label>`, or "Search". */
  declare label?: string;
  /** Turns the box off. */
  declare disabled?: boolean;
  /** The hint in the empty box. */
  declare placeholder?: string;
  /** Do not show warnings about the data, such as rows that were left out. */
  declare hideWarnings?: boolean;

  /** @internal */
  readonly internals = this.attachInternals();
  #text = '';
  #composing = false;
  /** Whether the hub has yet to be given this element's options. */
  #stale = true;
  #warnings?: string[];

  /** @internal */
  readonly input: HTMLInputElement = create('input', {
    id: 'input',
    part: 'input',
    type: 'search',
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    input: () => this.#ask(this.input.value),
    focus: () => this.search.typeIn(this),
    keydown: (event: KeyboardEvent) => this.#takeKey(event),
    compositionstart: () => (this.#composing = true),
    compositionend: () => (this.#composing = false),
  });
  readonly #clearButton = create('button', { class: 'close', part: 'clear', click: () => this.#clear() });
  readonly #bar = create('div', { class: 'progress', part: 'progress', role: 'progressbar' });
  /** @internal The frame around the input. */
  readonly field = create(
    'div',
    { class: 'field', part: 'field' },
    createIcon(),
    this.input,
    this.#clearButton,
    this.#bar,
  );
  readonly #note = create('p', { class: 'note', part: 'note' });
  readonly #summary = create('summary');
  readonly #details = create('details', { class: 'note', part: 'note' });

  /** The query. Setting it searches. The attribute is the query to start with, and after a form's reset. */
  get value(): string {
    return this.#text;
  }

  set value(value: string | null | undefined) {
    this.#text = `${value ?? ''}`;
    this.internals.setFormValue(this.#text);
  }

  /** The form that the box belongs to. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // After a mere move the hub still has everything.
    this.#stale ||= this.search.owner !== this;
    // An inline <script> is whole only once the page has been read.
    this.listen('DOMContentLoaded', () => this.requestUpdate());
    // After Back, WebKit resets an input that has no autocomplete.
    this.listen('pagehide', () => (this.input.defaultValue = this.value));
  }

  /** Focuses the input, with its caret where it was. */
  override focus(options?: FocusOptions): void {
    // Delegated focus would select the text.
    this.input.focus(options);
  }

  /** @internal */
  formResetCallback(): void {
    this.value = this.getAttribute('value');
  }

  /** @internal */
  formStateRestoreCallback(query: string): void {
    this.value = query;
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  protected override update(changed: PropertyValues): void {
    if (this.isConnected) {
      this.#configure(changed);
      this.#followQuery(changed.has('value'));
      // A form goes by the attribute, and takes even disabled="false" as on.
      this.toggleAttribute('disabled', !!this.disabled);
    }
    super.update(changed);
  }

  protected render(): unknown {
    const { wording, search, value } = this;
    const { progress } = search;
    // At the end the indexing is still to come, and a screen reader would break off to say "100 percent".
    const share =
      progress && progress.loaded < progress.total ? Math.round((100 * progress.loaded) / progress.total) : undefined;
    const warnings = (!this.hideWarnings && search.summary?.warnings) || [];
    const disabled = this.disabled || this.matches('fieldset:disabled *');

    set(this.input, {
      'aria-label': this.label || this.ariaLabel || this.internals.labels[0]?.textContent?.trim() || wording.label,
      placeholder: this.placeholder ?? wording.placeholder,
      disabled,
    });
    if (!this.#composing && this.input.value !== value) this.input.value = value;
    set(this.#clearButton, { 'aria-label': wording.clear, hidden: !value || disabled });
    set(this.#bar, { 'aria-label': wording.loading, 'aria-valuenow': share, hidden: !progress && !search.isBusy });
    this.#bar.style.width = `${share ?? 100}%`;
    set(this.#summary, {}, `${wording.warnings(warnings.length)} `);
    if (warnings !== this.#warnings) {
      fill(this.#details, [this.#summary, ...(this.#warnings = warnings).map((text) => create('p', {}, text))]);
    }
    return [
      this.field,
      this.errorLine.draw() ?? this.note(),
      set(this.#details, { hidden: !warnings.length }),
      ...this.announcer.regions,
    ];
  }

  /** @internal A line to show under the box. */
  protected note(): HTMLElement | undefined {
    const { options, result } = this.search;
    return this.value && !options && !result?.query ? set(this.#note, {}, this.wording.noSource) : undefined;
  }

  /** @internal Settles which search these options are for. */
  protected claim?(options: SearchOptions): void;

  #configure(changed: PropertyValues): void {
    this.#stale ||= [...changed.keys()].some((name) => name === 'index' || isOption(name));
    const options = this.#stale && this.#readOptions();
    if (!options) return;
    this.#stale = false;
    this.claim?.(options);
    // With no source of its own, this is one more box for a search that is set up elsewhere.
    if (sourceIn(options)) this.search.configure(options, this);
    else if (this.search.owner === this) this.search.close();
  }

  /** Asks the query that the page has set, or else shows the one that the search has. */
  #followQuery(isAssigned: boolean): void {
    const { search } = this;
    const { query } = search.request;
    if (!this.hasUpdated) this.value ||= query;
    if ((isAssigned || (this.value && !search.result && !query)) && this.value !== query) this.#ask(this.value);
    this.value = search.request.query;
  }

  /** None while an inline `<script>` may still be on its way. */
  #readOptions(): SearchOptions | undefined {
    const options = readOptions(this);
    if (!sourceIn(options)) {
      if (document.readyState === 'loading') return;
      // The line break marks even a single line as data rather than a URL.
      options.data = this.querySelector<HTMLScriptElement>('script:not(fuzzy-source *)')?.text.trim().concat('\n');
    }
    return options;
  }

  #ask(query: string): void {
    this.value = query;
    send(this, 'fuzzy-query', { index: this.search.index, query });
  }

  #clear(): void {
    this.#ask('');
    this.focus();
  }

  #takeKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || isComposing(event)) return;
    if (event.key === 'Enter' && this.form) {
      event.preventDefault();
      this.form.requestSubmit();
    } else if (event.key === 'Escape' && this.value) {
      // An empty box lets Escape through, so that it can close a dialog.
      event.preventDefault();
      this.#clear();
    }
  }
}
