import type * as self from './files.js';

export { readConfig, readSynonymSource } from '../hub/settings-file.js';
export { default as formats } from './worker/formats.js';
export { default as services } from './worker/services.js';

declare module '../loader/load.js' {
  interface Addons {
    files: typeof self;
  }
}
