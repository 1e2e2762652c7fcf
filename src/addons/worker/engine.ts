import type { Provided } from '../../backends/local/protocol.js';
import { withSavedWords } from '../../backends/local/saved-words.js';
import { ABILITIES } from '../../engine/abilities/index.js';

export default (): Provided['engine'] => ({ ...ABILITIES, withSavedWords });
