import { FuzzyDialog } from '../elements/dialog/dialog.js';
import type * as self from './popups.js';

export { mount } from '../elements/mount.js';
export { enterOpens } from '../elements/results/enter-opens.js';
export { popup } from '../elements/results/popup.js';
export { Picker } from '../elements/search/picker.js';
export { shortcut } from '../elements/search/shortcut.js';

export const elements = [FuzzyDialog];

declare module '../loader/load.js' {
  interface Addons {
    popups: typeof self;
  }
}
