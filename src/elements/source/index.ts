import { register } from '../register.js';
import { FuzzySource } from './source.js';

register(FuzzySource);

declare global {
  interface HTMLElementTagNameMap {
    'fuzzy-source': FuzzySource;
  }
}

export { FuzzySource };
