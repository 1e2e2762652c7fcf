import { css } from 'lit';

export const styles = css`
  label {
    position: relative;
    display: flex;
    align-items: center;
    gap: 0.6em;
    width: fit-content;
    max-width: 100%;
    padding-block: 0.85em 0.6em;
    font-size: 0.8125em;
  }
  /* Just above the results, it shares the line that gives their count. */
  .beside {
    z-index: 1;
    float: inline-end;
    margin-inline-start: 1em;
  }
  .error {
    clear: both;
  }
  span {
    flex: none;
    color: var(--_muted);
  }
  select {
    min-width: 0;
    max-width: 14em;
    height: 2.5em;
    padding-inline: 0.8em 2.1em;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 0.8);
    background: var(--_surface);
    color: inherit;
    font: inherit;
    font-weight: 500;
    text-overflow: ellipsis;
    appearance: none;
    cursor: pointer;
    field-sizing: content;
  }
  label::after {
    content: '';
    position: absolute;
    inset-inline-end: 0.95em;
    width: 0.4em;
    height: 0.4em;
    margin-top: -0.25em;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
    rotate: 45deg;
    pointer-events: none;
  }
`;
