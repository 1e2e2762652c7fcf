import type * as self from './engine.js';

export { explain } from '../engine/abilities/explain.js';
export { letters } from '../engine/abilities/letters.js';

declare module '../loader/load.js' {
  interface Addons {
    engine: typeof self;
  }
}
