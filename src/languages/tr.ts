export { default as table } from '../engine/languages/tr.js';
