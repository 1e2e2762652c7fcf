import type * as self from './semantic.js';

export { withSemantic } from '../semantic/semantic-backend.js';

declare module '../loader/load.js' {
  interface Addons {
    semantic: typeof self;
  }
}
