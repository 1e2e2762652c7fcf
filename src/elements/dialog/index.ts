import { register } from '../register.js';
import { FuzzyDialog } from './dialog.js';

register(FuzzyDialog);

declare global {
  interface HTMLElementTagNameMap {
    'fuzzy-dialog': FuzzyDialog;
  }
}

export { FuzzyDialog };
