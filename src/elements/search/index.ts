import { register } from '../register.js';
import { FuzzySearch } from './search.js';

register(FuzzySearch);

declare global {
  interface HTMLElementTagNameMap {
    'fuzzy-search': FuzzySearch;
  }
}

export { FuzzySearch };
