import { EXTRAS } from '../engine/abilities/extras.js';
import { letters } from '../engine/abilities/letters.js';
import type * as self from './engine.js';

export { withSavedWords } from '../backends/local/standard/saved-words.js';
export { explain } from '../engine/abilities/explain.js';

export const abilities = { ...EXTRAS, letters };

declare module '../loader/load.js' {
  interface Addons {
    engine: typeof self;
  }
}
