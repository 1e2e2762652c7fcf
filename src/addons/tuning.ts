import type { ReactiveController } from 'lit';
import { createLocalBackend } from '../backends/index.js';
import { drawing } from '../elements/drawing.js';
import type { SearchMember } from '../elements/search-member.js';
import type { FuzzyTuningPanel } from '../elements/tuning-panel/tuning-panel.js';
import { PanelView } from '../elements/tuning-panel/view.js';
import type * as self from './tuning.js';

export const controllersFor = (host: SearchMember): ReactiveController[] => [
  drawing(host, new PanelView(host as FuzzyTuningPanel, createLocalBackend)),
];

declare module '../loader/load.js' {
  interface Addons {
    tuning: typeof self;
  }
}
