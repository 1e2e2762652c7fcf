import type * as self from './calendar.js';

export { readCalendar as reader } from '../data/calendar.js';

declare module '../loader/load.js' {
  interface Addons {
    calendar: typeof self;
  }
}
