import type { ReactiveController } from 'lit';
import { customRows } from '../elements/results/custom-row.js';
import { popup } from '../elements/results/popup.js';
import type { SearchMember } from '../elements/search-member.js';
import { shortcut } from '../elements/search/shortcut.js';
import { urlParam } from '../elements/search/url-param.js';
import { telemetry } from '../elements/telemetry.js';
import type * as self from './display.js';

export { mountAll } from '../elements/mount.js';
export { withPageSource } from '../hub/page-source.js';

/** By tag. An element gets all of its controllers at once, so each does nothing until an attribute asks. */
const CONTROLLERS: Record<string, ((host: never) => ReactiveController)[]> = {
  'fuzzy-search': [shortcut, urlParam, telemetry],
  'fuzzy-results': [customRows, popup],
};

export function controllersFor(host: SearchMember): ReactiveController[] {
  // A page may have given a subclass a tag of its own.
  const tag = Object.keys(CONTROLLERS).find((name) => host instanceof (customElements.get(name) ?? Text))!;
  return CONTROLLERS[tag].map((create) => create(host as never));
}

declare module '../loader/load.js' {
  interface Addons {
    display: typeof self;
  }
}
