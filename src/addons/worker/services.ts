import { readService } from '../../data/services/read-service.js';
import type { Readers } from '../../data/types.js';

export default (): Readers['files']['readService'] => readService;
