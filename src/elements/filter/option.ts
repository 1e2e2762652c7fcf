import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

/** One checkbox, with how many results it would give where that is known. */
export function renderOption(
  label: string,
  count: number | undefined,
  checked: boolean,
  change: (checked: boolean) => void,
): TemplateResult {
  return html`<label class="option ${count !== 0 || checked ? '' : 'none'}" part="option">
    <input
      type="checkbox"
      part="checkbox"
      value=${label}
      .checked=${live(checked)}
      @change=${(event: Event) => change((event.target as HTMLInputElement).checked)}
    />
    <span class="value" part="value"><bdi>${label}</bdi></span> <span class="count" part="count">${count}</span>
  </label>`;
}
