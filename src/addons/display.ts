import type { ReactiveController } from 'lit';
import { DialogView } from '../elements/dialog/view.js';
import { drawing } from '../elements/drawing.js';
import { FilterView } from '../elements/filter/view.js';
import { busySign, outage } from '../elements/remote.js';
import { Layouts } from '../elements/results/display/layouts.js';
import { enterOpens } from '../elements/results/enter-opens.js';
import { popup } from '../elements/results/popup.js';
import type { SearchMember } from '../elements/search-member.js';
import { inPlaceCount } from '../elements/search/in-place-count.js';
import { Picker } from '../elements/search/picker.js';
import { shortcut } from '../elements/search/shortcut.js';
import { urlParam } from '../elements/search/url-param.js';
import { SortView } from '../elements/sort/view.js';
import { telemetry } from '../elements/telemetry.js';
import type * as self from './display.js';

export { mountAll } from '../elements/mount.js';
export { withPageSource } from '../hub/page-source.js';

/** By tag. An element gets all of its controllers at once, so each does nothing until an attribute asks. */
const CONTROLLERS: Record<string, ((host: never) => ReactiveController)[]> = {
  'fuzzy-search': [shortcut, urlParam, telemetry, inPlaceCount, (host) => new Picker(host), busySign, outage],
  'fuzzy-results': [(host) => new Layouts(host), popup, enterOpens, busySign, outage],
  'fuzzy-filter': [(host) => drawing(host, new FilterView(host))],
  'fuzzy-sort': [(host) => drawing(host, new SortView(host))],
  'fuzzy-dialog': [(host) => drawing(host, new DialogView(host))],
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
