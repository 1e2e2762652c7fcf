import { toRecords } from '../../data/records.js';
import type { Files } from '../../data/types.js';

export default (): Files['toRecords'] => toRecords;
