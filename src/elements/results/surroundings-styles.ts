import { css } from 'lit';

export const styles = css`
  .offers .label {
    padding: 0.75em 1.2em 0.25em;
    color: var(--_muted);
    font-size: 0.875em;
  }
  .offers .main {
    padding-block: 0.45em;
    overflow-wrap: anywhere;
  }
  .offers .close {
    margin-inline-end: 0.5em;
  }
  .floating > :is(.completion, .go-to):first-child {
    margin-top: 0.375em;
  }
  .floating > .completion {
    padding-bottom: 0.375em;
    border-bottom: 1px solid var(--_border);
  }

  /* On a page they are chips, which take one line. */
  :not(.floating) > .offers,
  :not(.floating) > .offers ul {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em;
  }
  :not(.floating) > .offers {
    margin-top: 0.75em;
    padding-inline: 1em;
  }
  :not(.floating) > .offers .label {
    padding: 0;
  }
  :not(.floating) > .offers li {
    border: 1px solid var(--_border);
    border-radius: 2em;
    font-size: 0.875em;
  }
  :not(.floating) > .offers .close {
    margin-inline: -0.75em 0.125em;
  }

  .offer .main {
    border-radius: calc(var(--_radius) * 0.75);
    color: var(--_accent);
    font-weight: 600;
  }
  .offer .main::after {
    content: '→' / '';
  }
  .offer .main:dir(rtl)::after {
    scale: -1 1;
  }
  .offer .main:hover {
    background: var(--_tint);
  }
  .go-to {
    margin-block: 0.75em 0.375em;
  }
  .go-to .main {
    justify-content: space-between;
    background: var(--_tint);
    overflow-wrap: anywhere;
  }
  .see-all .main {
    justify-content: center;
    gap: 0.5em;
    font-size: 0.875em;
  }
  /* It stays in view, however long the dropdown's list is. */
  [popover] > .see-all {
    position: sticky;
    bottom: -0.375em;
    margin-bottom: -0.375em;
    padding-block: 0.25em;
    border-top: 1px solid var(--_border);
    background: var(--_surface);
  }
  [popover]:has(> .groups) {
    max-height: min(var(--fuzzy-popup-height, 44em), var(--_room));
  }
  [popover]:has(> .see-all) {
    scroll-padding-bottom: 3.5em;
  }
  /* Each group has its own count. */
  .status:has(+ .groups) > :first-child,
  .status:has(+ .groups):not(:has(button)) {
    display: none;
  }
  .status:has(+ .groups) {
    padding-bottom: 0;
  }
  .status:has(+ .groups) [part='correction'] {
    margin: 0;
  }
`;
