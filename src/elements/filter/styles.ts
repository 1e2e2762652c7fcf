import { css } from 'lit';

/** A column of lists where it is narrow, as in a sidebar, and a row for each field where it is wide. */
export const styles = css`
  .groups {
    container-type: inline-size;
    /* A container has no width of its own to give a parent that shrinks to fit. */
    contain-intrinsic-inline-size: 14em;
    padding-top: 0.5em;
    font-size: 0.875em;
    line-height: 1.4;
  }
  .group {
    min-width: 0;
    margin: 0;
    padding: 0.9em 0 0.75em;
    border: 0;
  }
  .group + .group {
    border-top: 1px solid color-mix(in srgb, var(--_border) 60%, transparent);
  }
  /* Floating makes a legend an ordinary box. */
  legend {
    float: inline-start;
    width: 100%;
    padding: 0 0 0.45em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .controls {
    clear: both;
  }
  .options.long {
    max-height: 19em;
    margin-inline: -0.3em;
    padding-inline: 0.3em;
    overflow-y: auto;
    scrollbar-width: thin;
  }
  .option {
    display: flex;
    align-items: center;
    gap: 0.6em;
    padding-block: 0.32em;
    cursor: pointer;
  }
  .value {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .count {
    color: var(--_muted);
    font-size: 0.9em;
    font-variant-numeric: tabular-nums;
  }
  .none {
    color: color-mix(in srgb, currentColor 64%, transparent);
  }
  .none .count {
    color: inherit;
  }
  input {
    margin: 0;
    border: 1px solid var(--fuzzy-border, color-mix(in srgb, currentColor 30%, transparent));
    background: var(--_surface);
    color: inherit;
    font: inherit;
    appearance: none;
  }
  [type='checkbox'] {
    display: grid;
    flex: none;
    place-content: center;
    width: 1.2em;
    height: 1.2em;
    border-color: color-mix(in srgb, currentColor 50%, transparent);
    border-radius: min(0.3em, var(--_radius));
    outline-offset: 2px;
    cursor: inherit;
  }
  .option:hover input,
  [type='checkbox']:checked {
    border-color: var(--_accent);
  }
  [type='checkbox']:checked {
    background: var(--_accent);
  }
  :checked::before {
    content: '';
    width: 0.3em;
    height: 0.58em;
    margin-top: -0.15em;
    border: solid var(--_surface);
    border-width: 0 2px 2px 0;
    rotate: 45deg;
  }
  input:not([type='checkbox']) {
    width: 100%;
    min-width: 0;
    height: 2.5em;
    padding: 0 0.7em;
    border-radius: calc(var(--_radius) * 0.75);
    outline-offset: -1px;
  }
  [type='number'] {
    appearance: textfield;
  }
  ::-webkit-inner-spin-button,
  ::-webkit-search-cancel-button {
    display: none;
  }
  ::-webkit-calendar-picker-indicator {
    background: currentColor;
    mask: conic-gradient(from -45deg at 50% 68%, #000 90deg, #0000 0) 50% 60% / 0.8em 0.5em no-repeat;
  }
  ::placeholder {
    color: color-mix(in srgb, currentColor 62%, transparent);
    opacity: 1;
  }
  input[aria-invalid] {
    border-color: #e5484d;
  }
  .finder {
    margin-block: 0.1em 0.4em;
  }
  .range {
    display: flex;
    flex-wrap: wrap;
    gap: 0.6em;
    padding-bottom: 0.4em;
  }
  .range label {
    display: grid;
    flex: 1 1 5em;
    gap: 0.2em;
  }
  .date label {
    flex-basis: 9.5em;
  }
  .range span,
  .hint {
    margin: 0;
    color: var(--_muted);
    font-size: 0.9em;
  }
  .toggle {
    padding-block: 0.35em;
    border-radius: 0.3em;
    outline-offset: 2px;
  }
  .tree ul {
    width: 100%;
    max-width: 24em;
    margin: 0;
    padding: 0;
  }
  .tree li {
    display: grid;
    grid-template-columns: 1fr 1.75em;
  }
  .tree li ul {
    grid-column: 1 / -1;
    padding-inline-start: 1.1em;
  }
  .controls.tree .option {
    padding-inline: 0;
    border: 0;
    background: none;
  }
  .branch::before {
    content: '';
    display: inline-block;
    width: 0.45em;
    height: 0.45em;
    border: solid var(--_muted);
    border-width: 0 1.5px 1.5px 0;
    rotate: 45deg;
    vertical-align: 0.25em;
  }
  .branch[aria-expanded='true']::before {
    rotate: 225deg;
    vertical-align: 0;
  }
  @container (width >= 38em) {
    .group,
    .group + .group {
      display: flex;
      align-items: baseline;
      gap: 1em;
      padding: 0.5em 0 0;
      border: 0;
    }
    legend,
    .flag::before {
      content: '';
      flex: none;
      width: 6.5em;
      padding: 0;
    }
    .controls,
    .flag .options {
      display: flex;
      flex: 1;
      flex-wrap: wrap;
      align-items: baseline;
      gap: 0.45em;
    }
    .controls .options {
      display: contents;
    }
    .option {
      align-items: baseline;
      gap: 0.5em;
      padding: 0.42em 0.85em 0.42em 0.7em;
      border: 1px solid var(--_border);
      border-radius: calc(var(--_radius) * 0.75);
    }
    .option input {
      align-self: center;
    }
    .option:hover {
      background: var(--_tint);
    }
    .option:has(:checked) {
      border-color: var(--_accent);
      background: color-mix(in srgb, var(--_accent) 9%, transparent);
    }
    .controls .finder,
    .range input:not([type='checkbox']) {
      width: 11em;
      height: 2.4em;
      margin: 0;
    }
    .number input:not([type='checkbox']) {
      width: 7.5em;
    }
    .range {
      gap: 1em;
      padding: 0;
    }
    .option + .range {
      margin-inline-start: 0.55em;
    }
    .range label {
      display: flex;
      flex: none;
      align-items: baseline;
      gap: 0.6em;
    }
    .toggle {
      margin-inline: 0.5em;
    }
    .error {
      margin: 0;
      padding-block: 0.4em;
    }
  }
  /* iOS zooms in on any smaller text box. */
  @media (pointer: coarse) {
    input:not([type='checkbox']) {
      font-size: max(1em, 16px);
    }
  }
  @media (forced-colors) {
    [type='checkbox'] {
      appearance: auto;
    }
    :checked::before {
      content: none;
    }
  }
  .groups + .chips,
  dialog + .chips {
    padding-block: 0.9em 0;
  }
`;

export const drawerStyles = css`
  .opener,
  .done {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 0.5em;
    min-height: 2.9em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    font-weight: 500;
  }
  .opener {
    width: 100%;
    margin-top: 0.7em;
    padding-inline: 1em;
    background: var(--_surface);
    font-size: 0.9375em;
  }
  svg {
    width: 1.1em;
    stroke: currentColor;
    stroke-width: 1.6;
    stroke-linecap: round;
  }
  .badge {
    min-width: 1.6em;
    border-radius: 1em;
    background: color-mix(in srgb, var(--_accent) 20%, transparent);
    font-size: 0.8em;
    line-height: 1.6;
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
    width: 100%;
    max-width: none;
    max-height: 88dvh;
    margin: auto 0 0;
    border-width: 1px 0 0;
    border-end-start-radius: 0;
    border-end-end-radius: 0;
  }
  .top,
  .bottom {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 1.25em;
    padding: 0.75em 1.25em;
  }
  .top {
    padding-inline-end: 0.75em;
    border-bottom: 1px solid var(--_border);
  }
  .bottom {
    border-top: 1px solid var(--_border);
  }
  .bottom .action {
    padding-block: 0.7em;
  }
  h2 {
    margin: 0;
    font-size: 1.1em;
  }
  dialog .groups {
    padding: 0 1.25em;
    overflow-y: auto;
    overscroll-behavior: contain;
    font-size: 1em;
  }
  dialog .option {
    padding-block: 0.55em;
  }
  dialog .options.long {
    max-height: none;
  }
  .done {
    flex: 1;
    background: currentColor;
    outline-offset: 2px;
  }
  .done span {
    color: var(--_surface);
  }
`;
