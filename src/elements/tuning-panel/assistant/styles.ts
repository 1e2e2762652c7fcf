import { css } from 'lit';

export const styles = css`
  h3 .badge {
    font-size: 0.77em;
  }
  .empty {
    padding: 0.85em 1em;
    border: 1px dashed var(--_border);
    border-radius: var(--_corner);
    color: var(--_muted);
  }
  .card {
    display: grid;
    gap: 0.55em;
    padding: 0.9em 1em;
    border: 1px solid var(--_border);
    border-radius: var(--_corner);
    background: var(--_wash);
  }
  .card > .link {
    justify-self: start;
  }
  .card p bdi {
    font-weight: 600;
  }
  .choices {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  .choices button {
    justify-content: start;
    text-align: start;
  }
  .choices small {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .marks > li {
    flex-wrap: wrap;
    gap: 0.3em 0.5em;
    padding-block: 0.25em;
  }
  .verdict {
    display: grid;
    place-content: center;
    width: 1.5em;
    height: 1.5em;
    border-radius: 50%;
    background: color-mix(in srgb, var(--_good) 14%, transparent);
  }
  .bad .verdict {
    background: var(--_bad);
  }
  .verdict svg {
    width: 0.95em;
    stroke-width: 2.25;
  }
  .bad .verdict svg {
    stroke: var(--_surface);
  }
  .marks .fix {
    width: 100%;
    padding: 0 0 0.35em;
    padding-inline-start: 2em;
  }
  .changes {
    padding-inline-start: 1.2em;
    list-style: disc;
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 0.25em 0;
    font-weight: 400;
    text-align: start;
  }
  thead th {
    border-bottom: 1px solid var(--_border);
    color: var(--_muted);
    font-size: 0.9em;
  }
  td {
    width: 5.5em;
  }
  .suggestions > li {
    gap: 0.35em;
    padding-block: 0.6em;
  }
  .suggestions div {
    display: grid;
    flex: 1;
    gap: 0.2em;
  }

  .figures {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(7em, 1fr));
    gap: 0.5em;
  }
  .figures li {
    display: grid;
    padding: 0.65em 0.8em;
    border-radius: var(--_corner);
    background: var(--_tint);
  }
  .figures b {
    font-size: 1.5em;
    line-height: 1.25;
  }
  .chart li {
    display: grid;
    grid-template-columns: minmax(0, 10.5em) minmax(3em, 1fr) 3em;
    align-items: center;
    gap: 0.75em;
    min-height: 1.85em;
  }
  .chart .link {
    overflow: hidden;
    color: inherit;
    font-weight: 400;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .chart li > :last-child {
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  .misses > li {
    flex-wrap: wrap;
    gap: 0.35em 0.5em;
    padding-block: 0.6em;
  }
  .misses .wish {
    flex: 1 1 11em;
    overflow-wrap: anywhere;
  }
  .misses .wish small {
    display: block;
    font-weight: 400;
  }
  .misses .times {
    margin-inline-start: 0.4em;
    color: var(--_muted);
    font-variant-numeric: tabular-nums;
    font-weight: 400;
  }
  .stacked {
    display: grid;
    margin-top: 0.35em;
  }
  @media (forced-colors) {
    .bad .verdict svg {
      stroke: CanvasText;
    }
  }
`;
