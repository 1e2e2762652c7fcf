import type * as self from './page.js';

export { inPlaceCount } from '../elements/search/in-place-count.js';
export { withPageSource } from '../hub/page-source.js';

declare module '../loader/load.js' {
  interface Addons {
    page: typeof self;
  }
}
