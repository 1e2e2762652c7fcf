import { define } from '../define.js';
import { FuzzyFilter } from './filter.js';

define('fuzzy-filter', FuzzyFilter);

declare global {
  interface HTMLElementTagNameMap {
    'fuzzy-filter': FuzzyFilter;
  }
}

export { FuzzyFilter };
