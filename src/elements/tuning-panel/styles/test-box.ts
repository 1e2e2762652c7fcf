import { css } from 'lit';

export const testBoxStyles = css`
  .side {
    display: contents;
  }
  .test {
    position: sticky;
    top: 0;
    z-index: 1;
    display: flex;
    flex-direction: column;
    gap: 0.5em;
    padding: 0.85em var(--_gutter);
    background: linear-gradient(var(--_wash) 0 0) var(--_surface);
  }
  .outcome {
    position: relative;
    min-height: 0;
    margin-inline: -0.4em;
    padding-inline: 0.4em;
    overflow-y: auto;
    scrollbar-width: thin;
    outline: 0;
  }
  .idle {
    display: grid;
    justify-items: start;
    gap: 0.25em;
  }
  .count {
    margin-block: 0.15em;
    color: var(--_muted);
    font-size: 0.9em;
  }
  .nothing {
    padding-block: 0.5em;
    font-weight: 600;
  }
  .hits li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    min-height: 2.6em;
    padding-block: 0.3em;
  }
  .hits li + li {
    border-top: 1px solid var(--_tint);
  }
  .hits [draggable='true'] {
    cursor: grab;
  }
  .hits .target {
    box-shadow: inset 0 2px var(--_accent);
  }
  .offered {
    padding-block: 0.35em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .place {
    width: 1.6em;
    color: var(--_muted);
    font-variant-numeric: tabular-nums;
  }
  .name {
    flex: 1;
    min-width: 0;
    font-weight: 500;
  }
  .name > * {
    display: block;
  }
  .name > bdi {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    width: fit-content;
    overflow: hidden;
  }
  .name small,
  .field .choice small {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .dropped .name {
    color: var(--_muted);
    font-weight: 400;
  }
  .badges {
    display: flex;
    gap: 0.25em;
    margin-inline: 0.35em 0.2em;
  }
  .hits .icon {
    width: 1.85em;
  }
  .reasons {
    display: grid;
    gap: 0.2em;
    width: 100%;
    padding: 0.2em 0 0.4em;
    padding-inline-start: 1.72em;
    font-size: 0.93em;
  }
  .reasons bdi {
    font-weight: 600;
  }
  .lesson {
    display: grid;
    gap: 0.4em;
    padding: 0.75em var(--_gutter);
  }
  .lesson > .link {
    justify-self: start;
  }
`;
