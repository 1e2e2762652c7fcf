import { css } from 'lit';

export const styles = css`
  /* Themes outline whatever has focus, and the field has a ring of its own. */
  :host {
    outline: 0 !important;
  }
  .field {
    position: relative;
    display: flex;
    align-items: center;
    overflow: hidden;
    border: 1px solid var(--fuzzy-border, color-mix(in srgb, currentColor 30%, transparent));
    border-radius: var(--_radius);
    background: var(--_surface);
  }
  .field:focus-within {
    border-color: var(--_accent);
    outline: 2px solid transparent;
    box-shadow: 0 0 0 3px color-mix(in srgb, var(--_accent) 30%, transparent);
  }
  svg {
    position: absolute;
    inset-inline-start: 1em;
    width: 1.2em;
    fill: none;
    stroke: var(--_muted);
    stroke-width: 2;
    pointer-events: none;
  }
  #input {
    flex: 1;
    width: 100%;
    min-width: 0;
    height: 3em;
    padding-inline: 3em 0.5em;
    border: 0;
    outline: 0;
    appearance: none;
    background: none;
    color: inherit;
    font: inherit;
    /* Phones zoom in on smaller text. */
    font-size: max(1em, 16px);
  }
  :disabled {
    opacity: 0.5;
  }
  ::placeholder {
    color: var(--_muted);
  }
  ::-webkit-search-cancel-button {
    display: none;
  }
  .close {
    margin-inline-end: 0.5em;
  }
  .progress {
    position: absolute;
    inset: auto 0 0;
    border-top: 2px solid var(--_accent);
  }
  @media not (prefers-reduced-motion) {
    .progress {
      /* A short load is over before the pulse starts, and so shares the processor with no drawing. */
      animation: pulse 1s 1s infinite alternate;
    }
  }
  @keyframes pulse {
    to {
      opacity: 0.2;
    }
  }
  .note {
    margin: 0.5em 1em 0;
    color: var(--_muted);
    font-size: 0.875em;
  }
`;
