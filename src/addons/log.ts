import type * as self from './log.js';

export { telemetry } from '../elements/telemetry.js';

declare module '../loader/load.js' {
  interface Addons {
    log: typeof self;
  }
}
