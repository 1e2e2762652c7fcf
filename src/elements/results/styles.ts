import { css } from 'lit';

export const styles = css`
  :host {
    line-height: 1.4;
  }
  .status {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.75em;
    padding: 0.75em 1.2em 0.5em;
    color: var(--_muted);
    font-size: 0.875em;
    line-height: 2;
  }
  [part='correction'] {
    margin-inline-start: auto;
  }
  [aria-busy] [part='list'] {
    opacity: 0.5;
  }
  ul {
    margin: 0;
    padding: 0;
  }
  li {
    position: relative;
    display: flex;
    align-items: center;
    border-radius: calc(var(--_radius) * 0.75);
  }
  li:hover,
  li:focus-within,
  .more:hover {
    background: var(--_tint);
  }
  .main {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 0.875em;
    min-width: 0;
    padding: 0.625em 1em;
    border-radius: inherit;
    color: inherit;
    text-align: start;
    text-decoration: none;
  }
  .text,
  ::slotted(*) {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .title,
  .detail {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    overflow: hidden;
    overflow-wrap: anywhere;
  }
  .detail {
    color: var(--_muted);
    font-size: 0.875em;
  }
  .title {
    font-weight: 600;
  }
  mark {
    border-radius: 0.2em;
    background: var(--_mark);
    color: inherit;
    font-weight: 600;
  }
  .more {
    width: 100%;
    padding: 0.75em;
    border-radius: var(--_radius);
    font-size: 0.875em;
  }
  [name='empty'] {
    display: grid;
    gap: 0.25em;
    padding: 1em;
    text-align: center;
  }
  @media (forced-colors) {
    mark {
      forced-color-adjust: none;
      background: Mark;
      color: MarkText;
    }
  }
`;
