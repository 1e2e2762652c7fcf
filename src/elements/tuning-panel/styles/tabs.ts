import { css } from 'lit';

/** What stands inside the tabs. */
export const tabStyles = css`
  #tab {
    padding-inline: var(--_gutter);
  }
  #tab section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.6em;
    padding-block: 1.25em;
  }
  #tab section + section {
    border-top: 1px solid var(--_border);
  }
  section > .button {
    justify-self: start;
  }
  section > :empty:not(input) {
    margin-top: -0.6em;
  }
  h3 {
    display: flex;
    justify-content: space-between;
    gap: 1em;
    font-size: 1.04em;
  }
  :is(h3, .toolbar) + .hint {
    margin-top: -0.55em;
  }
  .value {
    color: var(--_accent);
  }
  .toolbar,
  .chips {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.35em 1em;
  }
  .toolbar > :first-child {
    flex: auto;
  }
  .chips {
    gap: 0.35em;
  }
  .chips .link {
    margin-inline-end: 0.65em;
  }
  .chip + .link {
    margin-inline-start: 0.65em;
  }
  .presets,
  .pair {
    display: grid;
    gap: 0.5em;
  }
  .preset {
    display: grid;
    grid-template-columns: 1fr auto;
    align-content: start;
    padding: 0.65em 0.85em;
    border: 1px solid var(--_border);
    border-radius: var(--_corner);
    text-align: start;
  }
  .preset > span {
    display: grid;
    grid-area: 1 / 2 / 3;
    text-align: end;
  }
  .preset[aria-pressed='true'] {
    border-color: var(--_accent);
    background: color-mix(in srgb, var(--_accent) 7%, transparent);
    box-shadow: 0 0 0 1px var(--_accent);
  }
  .preset:focus-visible {
    outline-offset: 3px;
  }
  .typed u {
    text-decoration: underline wavy var(--_bad) 1px;
    text-decoration-skip-ink: none;
    text-underline-offset: 0.2em;
  }
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr) min(30%, 11em) 4.2em;
    align-items: center;
    gap: 0.8em;
  }
  .field > :only-child {
    grid-column: 1 / -1;
  }
  details .field {
    margin-top: 0.6em;
  }
  .rows > li {
    display: flex;
    align-items: center;
    gap: 0.15em;
    padding-block: 0.45em;
  }
  .rows > li + li {
    border-top: 1px solid var(--_tint);
  }
  [tabindex='-1']:is(h3, b, p) {
    outline: 0;
  }
  .fix {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.3em 0.6em;
  }
  .wish {
    flex: 1;
    min-width: 0;
    min-height: 1.75em;
    border-radius: 0.25em;
    font-weight: 500;
    text-align: start;
  }
  button.wish:hover bdi {
    text-decoration: underline;
  }
  .examples {
    display: grid;
    gap: 0.6em;
    padding: 0.85em 1em;
    border: 1px dashed var(--_border);
    border-radius: var(--_corner);
  }
  .examples div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.2em 1em;
  }
  .examples .rule {
    flex: 0 1 12.5em;
  }
`;
