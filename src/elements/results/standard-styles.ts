import { css } from 'lit';
import { chipStyles } from './understood.js';

export const standardStyles = css`
  /* A list that will fill the screen keeps what follows it out of sight until then. */
  .reserved {
    margin-bottom: 100vh;
  }
  .main:has(+ .why:not([hidden])) {
    margin-inline-end: -3em;
    padding-inline-end: 3em;
  }
  ${chipStyles}
  img {
    flex: none;
    width: var(--fuzzy-image-size, 3em);
    height: var(--fuzzy-image-size, 3em);
    border-radius: calc(var(--_radius) * 0.75);
    background: var(--_tint);
    object-fit: cover;
  }
  /* A missing picture leaves a plain tile rather than the browser's broken icon. */
  img:not([src]) {
    content: linear-gradient(#0000, #0000);
  }
  .why {
    display: grid;
    place-content: center;
    width: 2.5em;
    height: 2.5em;
    margin-inline: 0.25em;
    border-radius: 50%;
    color: var(--_muted);
  }
  .why::before {
    content: '?';
    width: 1.6em;
    border: 1px solid var(--_border);
    border-radius: 50%;
    font-size: 0.75em;
    line-height: 1.6;
  }
  .why:hover {
    background: var(--_tint);
  }
  .detail:is([part='heading'], [part='price']) {
    color: inherit;
    font-weight: 600;
  }
`;
