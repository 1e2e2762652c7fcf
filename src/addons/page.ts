import type * as self from './page.js';

export { inPlaceNote } from '../elements/search/in-place-note.js';
export { withPageSource } from '../hub/page-source.js';

declare module '../loader/load.js' {
  interface Addons {
    page: typeof self;
  }
}
