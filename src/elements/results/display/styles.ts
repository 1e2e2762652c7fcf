import { css } from 'lit';

/** Details, and a whole record. */
const rowStyles = css`
  /* The sort's menu may float beside the count. */
  ul,
  .table,
  [part='empty'] {
    clear: both;
  }
  [part='panel']:not(.list-layout) > .status {
    padding-block: 1.2em 0.9em;
    padding-inline: 0;
  }
  [part='panel']:not(.list-layout) [part='correction'] {
    margin: 0;
  }
  .beside-sort > .status {
    padding-block: 1.2em 0.9em;
  }
  .list-layout .chips {
    padding-inline: 1.2em;
  }
  [part='result']:is(li) {
    flex-wrap: wrap;
  }
  .facts,
  .contacts {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 0.9em;
    color: var(--_muted);
    font-size: 0.875em;
  }
  .facts {
    margin-top: 0.15em;
    color: inherit;
  }
  .facts > :not([part~='price']) {
    color: var(--_muted);
  }
  [part~='price'] {
    font-weight: 600;
  }
  li > :is(.contacts, .record) {
    width: 100%;
    padding: 0 calc(1em / 0.875) 0.75em;
  }
  .list-layout li:has(img[part]) > :is(.contacts, .record) {
    padding-inline-start: calc((1.875em + var(--fuzzy-image-size, 3em)) / 0.875);
  }
  li > .contacts {
    margin-top: -0.7em;
  }
  .contacts a {
    display: inline-block;
    padding-block: 0.2em;
  }
  :is(.contacts, .rich, td) a {
    color: var(--_accent);
    text-decoration-color: color-mix(in srgb, currentColor 40%, transparent);
    text-underline-offset: 0.2em;
    outline-offset: 1px;
    overflow-wrap: anywhere;
  }
  .list-layout li:has(> .record) {
    margin-block: 0.15em;
    background: var(--_tint);
  }
  /* The record below says it all. */
  .main[aria-expanded='true'] .text > :not(.title) {
    display: none;
  }
  .record {
    display: grid;
    grid-template-columns: fit-content(38%) minmax(0, 1fr);
    gap: 0.45em 1.5em;
    margin: 0;
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }
  .record > dt {
    color: var(--_muted);
  }
  .record > dd {
    margin: 0;
  }
  .rich :is(p, ul, ol, dl, pre, table, blockquote, figure) {
    margin: 0 0 0.75em;
  }
  .rich > :last-child,
  .rich li > * {
    margin-bottom: 0;
  }
  .rich :is(ul, ol, blockquote) {
    padding-inline-start: 1.4em;
  }
  .rich > ul {
    list-style: disc;
  }
  .rich li {
    display: list-item;
    background: none;
    margin-block: 0.2em;
  }
  .rich img {
    width: auto;
    height: auto;
    max-width: 100%;
  }
  .rich pre {
    white-space: pre-wrap;
  }
  .rich :is(strong, b, .heading) {
    font-weight: 600;
  }
  .rich table {
    border-collapse: collapse;
  }
  .rich :is(th, td) {
    padding-block: 0.4em;
    padding-inline: 0 2em;
    border-bottom: 1px solid var(--_border);
    text-align: start;
    overflow-wrap: break-word;
  }
  [part='near'].near {
    grid-column: 1 / -1;
    padding: 1.2em 0 0.3em;
    background: none;
    color: var(--_muted);
    font-size: 0.8125em;
  }
  .list-layout [part='near'].near {
    padding-inline: 1.2em;
  }
  [part='near']:is(td).near {
    padding-inline-start: 1em;
  }
  .filtered-out {
    display: grid;
    justify-items: center;
    gap: 0.25em;
    padding: 2.5em 1em;
    text-align: center;
  }
  .filtered-out button,
  [part='panel']:not(.list-layout) > .more {
    display: block;
    width: auto;
    margin: 1.25em auto 0;
    padding: 0.7em 1.75em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    font-size: 0.875em;
  }
  .sheet[open] {
    display: flex;
    flex-wrap: wrap;
    width: min(30em, 100% - 2em);
    max-width: none;
    font-size: 1rem;
    cursor: auto;
  }
  .sheet[open]:has(> img) {
    width: min(50em, 100% - 2em);
  }
  .sheet > img {
    height: auto;
    border-radius: 0;
    flex: 1 1 19em;
    min-width: 0;
    object-fit: contain;
    align-self: start;
    max-height: 70vh;
  }
  .sheet > div {
    flex: 1 1 20em;
    min-width: 0;
    padding: 1.5em;
  }
  .sheet h2 {
    margin: 0 0 0.8em;
    padding-inline-end: 1.5em;
    font-size: 1.35em;
    font-weight: 600;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
  .sheet .record {
    font-size: 0.9375em;
  }
  .sheet .close {
    position: absolute;
    inset-block-start: 0.75em;
    inset-inline-end: 0.75em;
    background: var(--_surface);
  }
`;

const gridStyles = css`
  .grid-layout > ul {
    display: grid;
    /* Two across on a phone, however narrow. */
    grid-template-columns: repeat(auto-fill, minmax(min(var(--fuzzy-card-width, 12em), 45%), 1fr));
    gap: clamp(0.6em, 2vw, 1em);
  }
  .grid-layout > ul:not(:has(img[part])) {
    grid-template-columns: repeat(auto-fill, minmax(min(var(--fuzzy-card-width, 15em), 100%), 1fr));
  }
  .grid-layout [part='result'] {
    flex-flow: column;
    align-items: stretch;
    border: 1px solid color-mix(in srgb, var(--_border) 75%, transparent);
    border-radius: var(--_radius);
    background: var(--_surface);
  }
  .grid-layout [part='result']:hover {
    border-color: color-mix(in srgb, currentColor 35%, transparent);
    box-shadow: 0 4px 16px -4px #0002;
  }
  .grid-layout [part='result'] > .main {
    flex-direction: column;
    align-items: stretch;
    gap: 0;
    margin: 0;
    padding: 0;
    outline-offset: 1px;
  }
  .grid-layout img[part] {
    width: 100%;
    height: auto;
    aspect-ratio: var(--fuzzy-image-ratio, 1);
    border-radius: calc(var(--_radius) - 1px) calc(var(--_radius) - 1px) 0 0;
  }
  .grid-layout .text,
  .grid-layout ::slotted([slot^='hit-']) {
    padding: 0.8em 0.9em 0.9em;
  }
  .grid-layout .text {
    display: flex;
    flex-direction: column;
    gap: 0.15em;
  }
  .grid-layout .facts {
    justify-content: space-between;
    margin-top: auto;
    padding-top: 0.5em;
  }
  .grid-layout [part~='price'] {
    font-size: 1.12em;
  }
  .grid-layout li > .contacts {
    flex-direction: column;
    padding-inline: 1.03em;
  }
  .grid-layout .why {
    position: absolute;
    inset-block-start: 0.35em;
    inset-inline-end: 0;
  }
  .grid-layout .why::before {
    background: var(--_surface);
  }
  .grid-layout .main:has(+ .why:not([hidden])):not(:has(img)) .title {
    padding-inline-end: 1.75em;
  }
`;

const tableStyles = css`
  .table {
    container-type: inline-size;
    contain-intrinsic-inline-size: 30em;
    overflow-x: auto;
  }
  .table > table {
    width: 100%;
    border-collapse: collapse;
    font-size: 0.9375em;
  }
  [part~='cell'],
  [part='column'] {
    padding: 0.65em 0.8em;
    border-bottom: 1px solid color-mix(in srgb, var(--_border) 65%, transparent);
    font-weight: inherit;
    text-align: start;
  }
  [part='column'] {
    padding-inline: calc(0.8em / 0.85);
    border-color: var(--_border);
    background: var(--_tint);
    color: var(--_muted);
    font-size: 0.85em;
    font-weight: 600;
    white-space: nowrap;
  }
  tr[part]:is(:hover, :focus-within) {
    background: color-mix(in srgb, var(--_tint) 60%, transparent);
  }
  th[part='cell'] {
    min-width: 12em;
    padding: 0;
  }
  th > div {
    display: flex;
    align-items: center;
  }
  th .main {
    --fuzzy-image-size: 2.5em;
    padding-inline: 0.8em;
  }
  td[part~='cell'] a {
    overflow-wrap: normal;
  }
  td[part~='cell'] a[href^='tel'] {
    white-space: nowrap;
  }
  .amount {
    text-align: end;
    font-variant-numeric: tabular-nums;
  }
  /* Too narrow for columns: each row is a card, and each cell a line with its heading. */
  @container (width < 34em) {
    .table > table,
    [role='rowgroup'],
    tr[part],
    th[part='cell'] {
      display: block;
      border: 0;
    }
    thead[role] {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
    tr[part] {
      margin-bottom: 0.6em;
      padding: 0.2em 0.2em 0.7em;
      border: 1px solid var(--_border);
      border-radius: var(--_radius);
    }
    td[part~='cell'] {
      display: grid;
      grid-template-columns: min(30%, 8em) minmax(0, 1fr);
      gap: 0.75em;
      padding-block: 0.2em;
      border: 0;
      font-size: 0.9375em;
      text-align: start;
    }
    td[part~='cell'],
    td[part~='cell'] a {
      overflow-wrap: anywhere;
    }
    td[part~='cell']::before {
      content: attr(data-label);
      color: var(--_muted);
    }
    td[part~='cell'].blank {
      height: 0;
      padding: 0;
      overflow: hidden;
    }
  }
`;

const faqStyles = css`
  .faq-layout li[part='result'] {
    flex-wrap: nowrap;
    align-items: start;
    border-bottom: 1px solid var(--_border);
    border-radius: 0;
    background: none;
  }
  .faq-layout li[part='result']:first-child {
    border-top: 1px solid var(--_border);
  }
  details {
    flex: 1;
    min-width: 0;
  }
  summary.main {
    padding: 1em 0.25em;
    border-radius: calc(var(--_radius) * 0.5);
    cursor: pointer;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  summary .title {
    display: block;
  }
  summary:hover .title {
    color: var(--_accent);
  }
  summary::after {
    content: '';
    flex: none;
    width: 0.45em;
    height: 0.45em;
    margin: -0.25em 0.4em 0;
    border: solid var(--_muted);
    border-width: 0 2px 2px 0;
    rotate: 45deg;
  }
  [open] > summary::after {
    margin-top: 0.25em;
    rotate: 225deg;
  }
  .answer {
    max-width: 42em;
    padding: 0 0.25em 1.25em;
    line-height: 1.6;
    overflow-wrap: anywhere;
  }
  .faq-layout .why {
    margin-block-start: 0.45em;
    margin-inline: 0;
  }
`;

export const styles = [rowStyles, gridStyles, tableStyles, faqStyles];
