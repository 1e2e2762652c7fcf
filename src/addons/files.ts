import { readKeptSite } from '../backends/local/kept-site.js';
import { createFiles } from '../data/files.js';
import type * as self from './files.js';

export { readSettingsFile } from '../tuning/settings-file.js';

export const reader = createFiles(readKeptSite);

declare module '../loader/load.js' {
  interface Addons {
    files: typeof self;
  }
}
