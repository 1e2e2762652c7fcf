export { default as table } from '../engine/languages/it.js';
