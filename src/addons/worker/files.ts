import { readKeptSite } from '../../backends/local/kept-site.js';
import { createFiles } from '../../data/files.js';
import type { Files } from '../../data/types.js';

export default (): Files => createFiles(readKeptSite);
