export { default as table } from '../engine/languages/pl.js';
