import type { Reply } from '../backends/local/protocol.js';
import { EXTRAS } from '../engine/abilities/extras.js';
import { letters } from '../engine/abilities/letters.js';
import type * as self from './engine.js';

export { withSavedWords } from '../backends/local/standard/saved-words.js';
export { explain } from '../engine/abilities/explain.js';

export const abilities = { ...EXTRAS, letters };

const TEXTS_PER_SIGN = 10_000;

/** The abilities, for a worker that indexes for so long that its page would otherwise take it for dead. */
export function tellingOfLife(reply: (reply: Reply) => void): typeof abilities {
  let read = 0;
  const openRecords: typeof EXTRAS.openRecords = (...given) => {
    const opened = EXTRAS.openRecords(...given);
    const [segment] = opened.segments;
    const { texts } = segment;
    segment.texts = (record, field) => {
      if (++read % TEXTS_PER_SIGN === 0) reply([0, 'result']);
      return texts(record, field);
    };
    return opened;
  };
  return { ...abilities, openRecords };
}

declare module '../loader/load.js' {
  interface Addons {
    engine: typeof self;
  }
}
