import { FuzzyDialog } from '../elements/dialog/dialog.js';
import { FuzzyFilter } from '../elements/filter/filter.js';
import { Layouts } from '../elements/results/display/layouts.js';
import { enterOpens } from '../elements/results/enter-opens.js';
import { popup } from '../elements/results/popup.js';
import type { FuzzyResults, ListExtension } from '../elements/results/results.js';
import { Picker } from '../elements/search/picker.js';
import type { FuzzySearch } from '../elements/search/search.js';
import { shortcut } from '../elements/search/shortcut.js';
import { urlParam } from '../elements/search/url-param.js';
import { FuzzySort } from '../elements/sort/sort.js';
import type * as self from './views.js';

export { mount } from '../elements/mount.js';

export const elements = [FuzzyFilter, FuzzySort, FuzzyDialog];

/** Each controller does nothing until an attribute asks. */
export function extendBox(box: FuzzySearch): void {
  for (const controller of [shortcut(box), urlParam(box), new Picker(box)]) box.addController(controller);
}

export function extendList(list: FuzzyResults): ListExtension {
  const layouts = new Layouts(list);
  for (const controller of [layouts, popup(list), enterOpens(list)]) list.addController(controller);
  return layouts;
}

declare module '../loader/load.js' {
  interface Addons {
    views: typeof self;
  }
}
