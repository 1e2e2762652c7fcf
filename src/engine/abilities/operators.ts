/** The ability that the setting `operators` needs. */
export { findWithOperators as operators } from '../refine/operators.js';
