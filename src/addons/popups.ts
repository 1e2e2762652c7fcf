import { FuzzyDialog } from '../elements/dialog/dialog.js';
import { FuzzySource } from '../elements/source/source.js';
import type * as self from './popups.js';

export { mount } from '../elements/mount.js';
export { Surroundings } from '../elements/results/surroundings.js';
export { Picker } from '../elements/search/picker.js';
export { shortcut } from '../elements/search/shortcut.js';

export const elements = [FuzzyDialog, FuzzySource];

declare module '../loader/load.js' {
  interface Addons {
    popups: typeof self;
  }
}
