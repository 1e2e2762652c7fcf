import { css } from 'lit';

/** Text, buttons and badges, wherever in the panel they stand. */
export const controlStyles = css`
  :host {
    --_good: #17753c;
    --_bad: #c22a2f;
    --_warning: #8a5a00;
    --_corner: calc(var(--_radius) * 0.75);
    --_edge: color-mix(in srgb, currentColor 30%, transparent);
  }
  @supports (color: oklch(from currentColor l c h)) {
    :host {
      --_good: oklch(from currentColor clamp(0.46, l, 0.8) 0.14 152 / 1);
      --_bad: oklch(from currentColor clamp(0.48, l, 0.78) 0.17 24 / 1);
      --_warning: oklch(from currentColor clamp(0.48, l, 0.82) 0.12 70 / 1);
    }
  }
  h2,
  h3,
  h4,
  p,
  ol,
  ul {
    margin: 0;
    padding: 0;
    font-size: inherit;
    list-style: none;
  }
  h2,
  h3,
  h4,
  b,
  .label {
    font-weight: 600;
  }
  small,
  .hint {
    color: var(--_muted);
    font-size: 0.9em;
    font-weight: 400;
  }
  svg {
    flex: none;
    width: 1.15em;
    height: 1.15em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
    vertical-align: -0.2em;
  }
  svg.check {
    stroke: var(--_good);
    stroke-width: 2;
  }
  svg:is(.onward, .undo, .redo):dir(rtl) {
    scale: -1 1;
  }
  mark {
    border-radius: 0.2em;
    background: var(--fuzzy-mark, color-mix(in srgb, var(--_accent) 18%, transparent));
    color: inherit;
  }

  .button,
  .button > span,
  .quiet,
  .chip,
  .badge {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 0.45em;
  }
  .button,
  .quiet {
    flex: none;
    max-width: 100%;
    min-height: 2.5em;
    padding: 0.3em 1em;
    border-radius: var(--_corner);
    font-weight: 500;
  }
  .button {
    border: 1px solid var(--_border);
    background: var(--_surface);
    box-shadow: 0 1px 2px #0001;
  }
  .button.small {
    min-height: 2.15em;
    padding: 0.2em 0.8em;
    font-size: 0.93em;
  }
  .quiet {
    padding-inline: 0.65em;
  }
  :is(.button, .quiet, .icon, .chip, .preset):enabled:hover {
    background-image: linear-gradient(var(--_tint) 0 0);
  }
  .primary {
    border-color: transparent;
    background: var(--_accent);
    font-weight: 600;
  }
  /* The theme's colours derive from the text colour, so only the inner span may change that. */
  .primary > span {
    color: var(--_surface);
  }
  @supports (color: oklch(from red l c h)) {
    .primary > span {
      color: oklch(from var(--_accent) clamp(0.15, (0.6 - l) * 999, 1) 0 0);
    }
  }
  :is(.button, [type='checkbox'], [type='range']):focus-visible {
    outline-offset: 2px;
  }
  .link:focus-visible {
    outline-offset: 3px;
  }
  button:disabled {
    opacity: 0.4;
    cursor: default;
  }
  .link {
    min-height: 1.75em;
    border-radius: 0.25em;
    color: var(--_accent);
    font-weight: 500;
    text-align: start;
  }
  .link:hover {
    text-decoration: underline;
  }
  .icon {
    display: grid;
    flex: none;
    place-content: center;
    width: 2.15em;
    height: 2.15em;
    border-radius: var(--_corner);
    color: var(--_muted);
  }
  .icon[aria-expanded='true'],
  .icon[aria-pressed='true'] {
    color: var(--_accent);
  }
  [aria-pressed='true'] .star {
    fill: currentColor;
  }

  .badge {
    flex: none;
    gap: 0.15em;
    padding: 0.1em 0.6em;
    border-radius: 1em;
    background: color-mix(in srgb, currentColor 11%, transparent);
    font-size: 0.8em;
    font-weight: 600;
    white-space: nowrap;
  }
  .badge svg {
    width: 0.95em;
    stroke-width: 2;
  }
  .badge.good {
    color: var(--_good);
  }
  .badge.bad {
    color: var(--_bad);
  }
  .badge.warning {
    color: var(--_warning);
  }
  .badge.accent {
    color: var(--_accent);
  }
  .chip,
  .term {
    padding: 0.2em 0.65em;
    border-radius: var(--_corner);
    background: var(--_tint);
  }
  .chip {
    gap: 0.25em;
    min-height: 1.85em;
    padding-inline-end: 0.4em;
  }
  .chip svg {
    width: 0.95em;
  }
  .rule {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.35em;
    min-width: 0;
  }
  .rule svg {
    color: var(--_muted);
  }
  .notice {
    padding: 0.65em 0.9em;
    border-radius: var(--_corner);
    background: color-mix(in srgb, var(--_good) 10%, transparent);
  }
  .notice.warning {
    background: color-mix(in srgb, var(--_warning) 12%, transparent);
  }
  .error {
    margin: 0;
    border-radius: var(--_corner);
    font-size: 1em;
  }

  @media (forced-colors) {
    .badge,
    .chip,
    .term,
    .notice {
      border: 1px solid;
    }
  }
`;
