import type * as self from './xlsx.js';

export { readWorkbook as reader } from '../data/workbook.js';

declare module '../loader/load.js' {
  interface Addons {
    xlsx: typeof self;
  }
}
