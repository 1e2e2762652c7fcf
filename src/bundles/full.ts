// The entry of fuzzy-sdk.full.min.js: the standard script with its add-ons, but for those that are large and seldom used.
import './built-in.js';

export { default } from './sdk.js';
