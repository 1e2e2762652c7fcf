import { css } from 'lit';

export const styles = css`
  :host {
    display: inline-block;
  }
  .opener {
    display: flex;
    align-items: center;
    gap: 0.6em;
    width: 100%;
    height: 2.6em;
    padding-inline: 0.85em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: color-mix(in srgb, currentColor 4%, transparent);
    font-size: 0.9375em;
    white-space: nowrap;
  }
  .opener:hover {
    border-color: color-mix(in srgb, currentColor 40%, transparent);
  }
  .opener > * {
    color: var(--_muted);
  }
  svg {
    flex: none;
    width: 1.05em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
  }
  kbd {
    margin-inline: auto 0;
    font: inherit;
    font-size: 0.75em;
  }
  .opener span:has(+ kbd) {
    flex: 1;
    padding-inline-end: 2.5em;
    text-align: start;
  }
  kbd::before {
    content: attr(data-keys);
    padding: 0.15em 0.5em;
    border: 1px solid var(--_border);
    border-radius: 0.4em;
  }
  dialog {
    width: min(42em, 100% - 2em);
    max-width: none;
    max-height: min(40em, 80dvh);
    margin: 11vh auto auto;
    font-size: 1rem;
    scroll-padding-top: 5em;
  }
  dialog[open] {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-content: start;
  }
  ::slotted(*) {
    grid-column: 1 / -1;
    margin-inline: 0.75em;
  }
  .loading {
    grid-column: 1 / -1;
    margin: 0.5em 1em 1.75em;
    color: var(--_muted);
    text-align: center;
  }
  ::slotted(fuzzy-results) {
    margin-bottom: 0.75em;
  }
  ::slotted(fuzzy-search),
  .dismiss {
    position: sticky;
    top: 0;
    z-index: 2;
    grid-row: 1;
    margin: 0;
    background: var(--_surface);
  }
  /* A page's reset of every element's padding would otherwise win. */
  ::slotted(fuzzy-search) {
    grid-column: 1;
    padding: 0.75em !important;
    padding-inline-end: 4px !important;
  }
  .dismiss {
    display: flex;
    grid-column: 2;
    padding: 1.7em 1.1em;
    outline-offset: -1em;
    font-size: 0.875em;
    font-weight: 500;
    line-height: 1.75;
  }
  @media (max-width: 40em) {
    dialog {
      width: 100%;
      height: 100dvh;
      max-height: none;
      margin: 0;
      border: 0;
      border-radius: 0;
    }
  }
  @media (max-width: 40em), (hover: none) and (pointer: coarse) {
    kbd {
      display: none;
    }
    .opener span:has(+ kbd) {
      padding: 0;
    }
  }
`;
