import { html, nothing, type TemplateResult } from 'lit';
import { asMoney } from '../formats.js';
import type { SearchHost } from '../membership.js';
import type { Facet, Group, GroupState } from './group.js';
import { renderOption } from './option.js';
import { filterOn, isBounds, setFilter, UPCOMING, type Bounds } from './refinement.js';

const ENDS = ['min', 'max'] as const;
/** "1" is on the way to "100", so typing is applied once it pauses. */
const TYPING_PAUSE_MS = 500;

/** From and to, for numbers, dates and times. */
export class RangeGroup implements Group {
  /** The hub's filter that the inputs were last set to. Setting them at every drawing would wipe half-typed text. */
  #shown?: string;
  #texts = ['', ''];
  #isReversed = false;
  #timer?: ReturnType<typeof setTimeout>;
  #facet!: Facet;

  constructor(private readonly host: SearchHost) {}

  get #bounds(): Bounds {
    const filter = filterOn(this.host.search, this.#facet.field);
    return isBounds(filter) ? filter : {};
  }

  render({ facet, label, words }: GroupState): TemplateResult {
    const { kind, column, field, hasUpcoming } = (this.#facet = facet);
    const bounds = this.#bounds;
    if (JSON.stringify(bounds) !== this.#shown) {
      this.#shown = JSON.stringify(bounds);
      this.#texts = ENDS.map((end) => (bounds[end] === UPCOMING.min ? '' : `${bounds[end] ?? ''}`));
      this.#isReversed = false;
    }
    const isNumber = kind === 'number';
    const unit = column.kind === 'quantity' && column.unit ? ` (${column.unit})` : '';
    const hint = (text = ''): string => (column.answers === 'price' ? asMoney(text, this.host) : text);
    const renderEnd = (name: string, at: number): TemplateResult =>
      html`<label>
        <span>${name}${unit}</span>
        <input
          part="bound"
          type=${kind}
          step=${isNumber ? 'any' : nothing}
          max=${kind === 'date' ? '9999-12-31' : nothing}
          placeholder=${isNumber ? hint(column[ENDS[at]]) : nothing}
          aria-invalid=${this.#isReversed ? 'true' : nothing}
          .value=${this.#texts[at]}
          @input=${(event: Event) => this.#take(at, event, TYPING_PAUSE_MS)}
          @keydown=${(event: KeyboardEvent) => event.key === 'Enter' && this.#take(at, event, 0)}
          @change=${(event: Event) => isNumber && this.#leave(at, event)}
        />
      </label>`;
    const isUpcoming = bounds.min === UPCOMING.min;
    const { max } = bounds;
    const tick = (checked: boolean): void =>
      setFilter(this.host, field, { ...(checked && UPCOMING), ...(max && { max }) });
    return html`<fieldset class="group" part="group">
      <legend part="label"><bdi>${label}</bdi></legend>
      <div class="controls">
        ${hasUpcoming || isUpcoming ? renderOption(words.upcoming, undefined, isUpcoming, tick) : ''}
        <div class="range ${kind}">${[words.from, words.to].map(renderEnd)}</div>
        ${this.#isReversed ? html`<p class="error" part="error" role="alert">${words.reversed}</p>` : ''}
      </div>
    </fieldset>`;
  }

  #take(at: number, { target }: Event, wait: number): void {
    this.#texts[at] = (target as HTMLInputElement).value;
    clearTimeout(this.#timer);
    if (wait) this.#timer = setTimeout(() => this.#apply(), wait);
    else this.#apply();
  }

  /** A press elsewhere ends the typing. New results under the pointer would lose its click, so they wait for that. */
  #leave(at: number, event: Event): void {
    this.#take(at, event, TYPING_PAUSE_MS);
    addEventListener('click', () => this.#apply(), { capture: true, signal: AbortSignal.timeout(TYPING_PAUSE_MS) });
  }

  #apply(): void {
    clearTimeout(this.#timer);
    const [min, max] = this.#texts.map((text) => (text && this.#facet.kind === 'number' ? +text : text));
    this.#isReversed = min !== '' && max !== '' && min > max;
    this.host.requestUpdate();
    if (this.#isReversed) return;
    const start = min === '' ? this.#bounds.min === UPCOMING.min && UPCOMING : { min };
    const bounds: Bounds = { ...start, ...(max !== '' && { max }) };
    if (JSON.stringify(bounds) === this.#shown) return;
    this.#shown = JSON.stringify(bounds);
    setFilter(this.host, this.#facet.field, bounds);
  }
}
