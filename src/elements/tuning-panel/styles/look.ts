import { css } from 'lit';

/** The Look tab and its preview. */
export const lookStyles = css`
  .preview {
    display: flex;
    flex-direction: column;
    gap: 0.6em;
    min-width: 0;
    padding: 0.95em var(--_gutter) var(--_gutter);
  }
  .stage {
    min-height: 9em;
    max-height: 24em;
    padding: 1em;
    overflow: auto;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    font-size: 0.8em;
    overflow-wrap: normal;
    scrollbar-width: thin;
  }
  .sketches {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: 0.5em;
  }
  .preset.sketch {
    grid-template-columns: 1fr;
    justify-items: center;
    gap: 0.3em;
    padding-inline: 0.2em;
    text-align: center;
  }
  .sketch svg {
    width: 2.6em;
    height: 1.75em;
    stroke: var(--_muted);
  }
  .sketch[aria-pressed='true'] svg {
    stroke: var(--_accent);
  }
  .menus {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 0.6em;
    margin-bottom: 0.5em;
  }
  .menus span {
    color: var(--_muted);
    font-size: 0.9em;
  }
  select {
    width: 100%;
    height: 2.5em;
    padding-inline: 0.5em;
    border: 1px solid var(--_edge);
    border-radius: var(--_corner);
    background: var(--_surface);
    color: inherit;
    font: inherit;
    text-overflow: ellipsis;
  }
  .ticks {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(7.5em, 1fr));
    gap: 0.3em 0.8em;
  }
  .ticks .hint {
    grid-column: 1 / -1;
  }
  .swatches,
  .swatches label {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.6em;
  }
  .swatch,
  [type='color'] {
    width: 1.9em;
    height: 1.9em;
    padding: 0;
    border: 0;
    border-radius: 50%;
    outline-offset: 4px;
    cursor: pointer;
    forced-color-adjust: none;
  }
  [type='color'] {
    background: conic-gradient(#e5484d, #f5a623, #2fa860, #2456c9, #b82264, #e5484d);
    appearance: none;
  }
  ::-webkit-color-swatch {
    opacity: 0;
  }
  ::-moz-color-swatch {
    opacity: 0;
  }
  .swatch[aria-pressed='true'] {
    box-shadow:
      0 0 0 2px var(--_surface),
      0 0 0 4px currentColor;
  }
  .swatches .link[aria-pressed='true'] {
    color: var(--_muted);
  }
  @container (width >= 46em) {
    .stage {
      min-height: 24em;
      max-height: none;
    }
  }
`;
