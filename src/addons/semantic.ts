import type * as self from './semantic.js';

export { withSemantic } from '../semantic/semantic-backend.js';
export { belongsAmong } from '../semantic/table/belonging.js';
export { fetchTable } from '../semantic/table/fetch-table.js';

declare module '../loader/load.js' {
  interface Addons {
    semantic: typeof self;
  }
}
