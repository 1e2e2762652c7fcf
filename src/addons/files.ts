import type * as self from './files.js';

export { readSettingsFile } from '../tuning/settings-file.js';
export { default as worker } from './worker/files.js';

declare module '../loader/load.js' {
  interface Addons {
    files: typeof self;
  }
}
