import { register } from '../register.js';
import { FuzzySort } from './sort.js';

register(FuzzySort);

declare global {
  interface HTMLElementTagNameMap {
    'fuzzy-sort': FuzzySort;
  }
}

export { FuzzySort };
