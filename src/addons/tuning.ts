import { FuzzyTuningPanel } from '../elements/tuning-panel/tuning-panel.js';
import type * as self from './tuning.js';

export const elements = [FuzzyTuningPanel];

declare module '../loader/load.js' {
  interface Addons {
    tuning: typeof self;
  }
}
