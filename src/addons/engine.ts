import type * as self from './engine.js';

export { default as engine } from './worker/engine.js';

declare module '../loader/load.js' {
  interface Addons {
    engine: typeof self;
  }
}
