import { files } from '../../data/files.js';
import type { Files } from '../../data/types.js';

export default (): Files => files;
