import { ABILITIES } from '../../../src/engine/abilities/index.js';
import { PLAIN_WAY as BARE } from '../../../src/engine/words/plain-way.js';

/** The whole engine without its pruning, to hold the pruning to. */
export const PLAIN_WAY = { ...ABILITIES, ...BARE };
