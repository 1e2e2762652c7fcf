import { define } from '../define.js';
import { FuzzySort } from './sort.js';

define('fuzzy-sort', FuzzySort);

declare global {
  interface HTMLElementTagNameMap {
    'fuzzy-sort': FuzzySort;
  }
}

export { FuzzySort };
