import { register } from '../register.js';
import { FuzzyTuningPanel } from './tuning-panel.js';

register(FuzzyTuningPanel);

declare global {
  interface HTMLElementTagNameMap {
    'fuzzy-tuning-panel': FuzzyTuningPanel;
  }
}

export { FuzzyTuningPanel };
