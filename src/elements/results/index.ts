import { register } from '../register.js';
import { FuzzyResults } from './results.js';

register(FuzzyResults);

declare global {
  interface HTMLElementTagNameMap {
    'fuzzy-results': FuzzyResults;
  }
}

export { FuzzyResults };
