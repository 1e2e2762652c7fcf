export { default as table } from '../engine/languages/ru.js';
