export { default as table } from '../engine/languages/nl.js';
