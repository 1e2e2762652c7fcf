// The modules that add-ons take from the main script rather than bring along: those with state, and the larger ones.
// The build reads this list.
export { css, ReactiveElement } from '@lit/reactive-element';
export * from '../backends/index.js';
export * from '../backends/local/store.js';
export * from '../edition.js';
export * from '../elements/dom.js';
export * from '../elements/languages.js';
export * from '../elements/membership.js';
export * from '../elements/results/highlight.js';
export * from '../elements/results/hit-reader.js';
export * from '../elements/results/marked-text.js';
export * from '../elements/results/standard-row.js';
export * from '../elements/theme.js';
export * from '../engine/columns/amounts.js';
export * from '../engine/fields.js';
export * from '../engine/markup/read.js';
export * from '../languages/en.js';
export { loadAddon } from '../loader/load.js';
export * from '../loader/script-url.js';
