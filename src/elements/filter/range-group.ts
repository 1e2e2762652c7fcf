import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { extremesOf } from '../../tuning/look/field-kinds.js';
import type { SearchHost } from '../membership.js';
import type { Facet, Group, GroupState } from './group.js';
import { filterOn, isBounds, setFilter, type Bounds } from './refinement.js';

const ENDS = ['min', 'max'] as const;
/** "1" is on the way to "100", so typing is applied once it pauses. */
const TYPING_PAUSE_MS = 500;

/** From and to, for numbers and dates. */
export class RangeGroup implements Group {
  readonly #inputs: HTMLInputElement[] = [];
  /** The hub's filter that the inputs were last set to. Setting them at every drawing would wipe half-typed text. */
  #shown?: string;
  #isReversed = false;
  #timer?: ReturnType<typeof setTimeout>;
  #facet!: Facet;
  #extremes?: [string, string];

  readonly #adopt = ENDS.map((end, at) => (input?: Element): void => {
    if (!input) return;
    this.#inputs[at] = input as HTMLInputElement;
    this.#inputs[at].value = `${this.#bounds[end] ?? ''}`;
    this.#isReversed = false;
  });

  constructor(private readonly host: SearchHost) {}

  get #bounds(): Bounds {
    const filter = filterOn(this.host.search, this.#facet.field);
    return isBounds(filter) ? filter : {};
  }

  render({ facet, label, words }: GroupState): TemplateResult {
    const isDate = facet.kind === 'date';
    if (facet !== this.#facet) this.#extremes = isDate ? undefined : extremesOf(facet.values);
    this.#facet = facet;
    if (JSON.stringify(this.#bounds) !== this.#shown) {
      this.#shown = JSON.stringify(this.#bounds);
      this.#adopt.forEach((adopt, at) => adopt(this.#inputs[at]));
    }
    const renderEnd = (name: string, at: number): TemplateResult =>
      html`<label>
        <span>${name}</span>
        <input
          part="bound"
          type=${isDate ? 'date' : 'number'}
          step=${isDate ? nothing : 'any'}
          max=${isDate ? '9999-12-31' : nothing}
          placeholder=${this.#extremes?.[at] ?? nothing}
          aria-invalid=${this.#isReversed ? 'true' : nothing}
          ${ref(this.#adopt[at])}
          @input=${() => this.#applySoon()}
          @change=${() => isDate || this.#apply()}
        />
      </label>`;
    return html`<fieldset class="group" part="group">
      <legend part="label"><bdi>${label}</bdi></legend>
      <div class="controls">
        <div class="range ${facet.kind}">${[words.from, words.to].map(renderEnd)}</div>
        ${this.#isReversed ? html`<p class="error" part="error" role="alert">${words.reversed}</p>` : ''}
      </div>
    </fieldset>`;
  }

  #applySoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#apply(), TYPING_PAUSE_MS);
  }

  #apply(): void {
    clearTimeout(this.#timer);
    const [min, max] = this.#inputs;
    this.#isReversed = min.valueAsNumber > max.valueAsNumber;
    this.host.requestUpdate();
    if (this.#isReversed) return;
    const bounds: Bounds = {};
    this.#inputs.forEach(
      ({ type, value }, at) => value && (bounds[ENDS[at]] = type === 'date' ? value : Number(value)),
    );
    if (JSON.stringify(bounds) === this.#shown) return;
    this.#shown = JSON.stringify(bounds);
    setFilter(this.host, this.#facet.field, bounds);
  }
}
