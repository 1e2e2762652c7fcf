import { toRecords } from './records.js';
import { readService } from './services/read-service.js';
import type { Files } from './types.js';

export const files: Files = { toRecords, readService };
