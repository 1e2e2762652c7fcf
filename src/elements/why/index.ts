import { register } from '../register.js';
import { FuzzyWhy } from './why.js';

register(FuzzyWhy);

declare global {
  interface HTMLElementTagNameMap {
    'fuzzy-why': FuzzyWhy;
  }
}

export { FuzzyWhy };
