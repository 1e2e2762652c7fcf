import type { ReactiveController } from 'lit';
import { drawing } from '../elements/drawing.js';
import type { SearchMember } from '../elements/search-member.js';
import { WhyView } from '../elements/why/view.js';
import type { FuzzyWhy } from '../elements/why/why.js';
import type * as self from './why.js';

export { toggleExplanation } from '../elements/results/why-popover.js';

export const controllersFor = (host: SearchMember): ReactiveController[] => [
  drawing(host, new WhyView(host as FuzzyWhy)),
];

declare module '../loader/load.js' {
  interface Addons {
    why: typeof self;
  }
}
