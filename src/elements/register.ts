import { render } from 'lit';
import { start } from '../standard.js';
import type { TagClass } from './define.js';

/** Defines tags for the ES modules. These have Lit's templates at hand, so a subclass's `render()` may give one. */
export function register(...elements: TagClass[]): void {
  start(elements, (drawn, root, host) => render(drawn, root, { host }));
}
