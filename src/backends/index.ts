export { FuzzyError, isFuzzyError } from '../engine/errors.js';
export { createLocalBackend } from './local/standard/index.js';
