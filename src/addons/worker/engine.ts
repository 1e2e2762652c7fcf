import type { Abilities } from '../../backends/local/protocol.js';
import { ABILITIES } from '../../engine/abilities/index.js';

/** Explanations, letter matching, operators, filters and the other settings that the main script's matcher lacks. */
export default (): Abilities['engine'] => ABILITIES;
