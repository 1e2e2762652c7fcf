import type * as self from './xlsx.js';

export { default as worker } from './worker/xlsx.js';

declare module '../loader/load.js' {
  interface Addons {
    xlsx: typeof self;
  }
}
