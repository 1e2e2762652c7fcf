import { FuzzyFilter } from '../elements/filter/filter.js';
import { FuzzySort } from '../elements/sort/sort.js';
import type * as self from './views.js';

export { Layouts } from '../elements/results/display/layouts.js';
export { urlParam } from '../elements/search/url-param.js';

export const elements = [FuzzyFilter, FuzzySort];

declare module '../loader/load.js' {
  interface Addons {
    views: typeof self;
  }
}
