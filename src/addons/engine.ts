import type * as self from './engine.js';

export { default as worker } from './worker/engine.js';

declare module '../loader/load.js' {
  interface Addons {
    engine: typeof self;
  }
}
