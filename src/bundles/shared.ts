// The modules that add-ons take from the main script rather than bring along: those with state, and the larger ones.
// The build reads this list. It fails if an add-on imports a name that is not here.
export { css, ReactiveElement } from '@lit/reactive-element';
export { createLocalBackend } from '../backends/local/standard/index.js';
export { create, fill, set } from '../elements/dom.js';
export * from '../elements/languages.js';
export { Membership } from '../elements/membership.js';
export * from '../elements/results/highlight.js';
export * from '../elements/results/hit-reader.js';
export { decoded, END, markedTexts, START, unmarked } from '../elements/results/marked-text.js';
export { FuzzyResults } from '../elements/results/results.js';
export * from '../elements/results/standard-row.js';
export { kebabCase, optionProperties, readOptions } from '../elements/search/attributes.js';
export * from '../elements/theme.js';
export * from '../engine/fields.js';
export * from '../engine/markup/read.js';
export { english } from '../languages/en.js';
export { loadAddon } from '../loader/load.js';
export * from '../loader/script-url.js';
