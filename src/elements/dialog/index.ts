import { define } from '../define.js';
import { FuzzyDialog } from './dialog.js';

define('fuzzy-dialog', FuzzyDialog);

declare global {
  interface HTMLElementTagNameMap {
    'fuzzy-dialog': FuzzyDialog;
  }
}

export { FuzzyDialog };
