import { register } from '../register.js';
import { FuzzyFilter } from './filter.js';

register(FuzzyFilter);

declare global {
  interface HTMLElementTagNameMap {
    'fuzzy-filter': FuzzyFilter;
  }
}

export { FuzzyFilter };
