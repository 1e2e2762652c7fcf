import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { isComposing } from '../keys.js';

/** Drawn on a 16-unit grid, in outline. */
const ICONS = {
  undo: 'M5.5 3 2.5 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10.5 3 3 3-3 3M13 6H6.5a3.5 3.5 0 0 0 0 7H9',
  remove: 'm4.5 4.5 7 7m0-7-7 7',
  edit: 'm3 13 .7-3L11 2.7 13.3 5 6 12.3z',
  star: 'm8 2 1.85 3.9 4.15.55-3.05 2.95.78 4.2L8 11.55 4.27 13.6l.78-4.2L2 6.45l4.15-.55z',
  why: 'M5.7 5.8A2.3 2.3 0 1 1 9 7.9c-.7.4-1 .8-1 1.6M8 12.3v.1',
  check: 'm3.5 8.5 3 3 6-7',
  copy: 'M5.5 5.5h8v8h-8zM10.5 3v-.5h-8v8H3',
  up: 'M8 13V3M4 7l4-4 4 4',
  top: 'M3 2.5h10M8 14V6M4.5 9.5 8 6l3.5 3.5',
  hide: 'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8zM3 13.5l10-11',
  down: 'M8 3v10M4 9l4 4 4-4',
  both: 'M2 8h12M5 5 2 8l3 3m6-6 3 3-3 3',
  onward: 'M2 8h12m-3-3 3 3-3 3',
  spark: 'M8 1.5c.5 4 2.5 6 6.5 6.5-4 .5-6 2.5-6.5 6.5-.5-4-2.5-6-6.5-6.5 4-.5 6-2.5 6.5-6.5z',
};

type Icon = keyof typeof ICONS;

export function icon(name: Icon): TemplateResult {
  return html`<svg class=${name} viewBox="0 0 16 16" aria-hidden="true"><path d=${ICONS[name]} /></svg>`;
}

export function iconButton(name: Icon, label: string, act: () => void): TemplateResult {
  return html`<button type="button" class="icon" title=${label} aria-label=${label} @click=${act}>
    ${icon(name)}
  </button>`;
}

interface CheckboxOptions {
  label: string;
  hint?: string;
  id?: string;
  checked: boolean;
  disabled?: boolean;
  change(checked: boolean): void;
}

export function checkbox({ label, hint, id, checked, disabled, change }: CheckboxOptions): TemplateResult {
  const changed = (event: Event): void => change((event.target as HTMLInputElement).checked);
  return html`
    <label class="choice">
      <input id=${id ?? nothing} type="checkbox" ?disabled=${disabled} .checked=${live(checked)} @change=${changed} />
      <span><bdi>${label}</bdi> ${hint ? html`<small><bdi>${hint}</bdi></small>` : ''}</span>
    </label>
  `;
}

interface SliderOptions {
  label: string;
  value: number;
  /** What a screen reader says in place of the number. */
  text: string;
  max: number;
  step: number;
  slide(value: number): void;
  release(): void;
}

export function slider({ label, value, text, max, step, slide, release }: SliderOptions): TemplateResult {
  return html`<input
    type="range"
    aria-label=${label}
    aria-valuetext=${text}
    max=${max}
    step=${step}
    .value=${live(`${value}`)}
    .style=${`--_share:${value / max}`}
    @input=${(event: Event) => slide((event.target as HTMLInputElement).valueAsNumber)}
    @change=${release}
  />`;
}

export const textOf = (event: Event): string => (event.target as HTMLInputElement).value;

/** A key listener that acts on Enter. A sandboxed frame never submits a form, so the panel has none. */
export function onEnter(act: () => void): (event: KeyboardEvent) => void {
  return (event) => {
    if (event.key !== 'Enter' || isComposing(event)) return;
    event.preventDefault();
    act();
  };
}

interface EntryOptions {
  id: string;
  value: string;
  placeholder?: string;
  type?: 'text' | 'password';
  /** The button's text. */
  action: string;
  input(text: string): void;
  submit(): void;
}

/** A text box with its button. A `<label for>` elsewhere names it. */
export function entry({ id, value, placeholder, type = 'text', action, input, submit }: EntryOptions): TemplateResult {
  return html`
    <div class="entry">
      <input
        id=${id}
        type=${type}
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        dir="auto"
        placeholder=${placeholder ?? nothing}
        .value=${live(value)}
        @input=${(event: Event) => input(textOf(event))}
        @keydown=${onEnter(submit)}
      />
      <button class="button" @click=${submit}>${action}</button>
    </div>
  `;
}
