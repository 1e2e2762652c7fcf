import { FuzzyWhy } from '../elements/why/why.js';
import type * as self from './why.js';

export { toggleExplanation } from '../elements/results/why-popover.js';

export const elements = [FuzzyWhy];

declare module '../loader/load.js' {
  interface Addons {
    why: typeof self;
  }
}
