import { isItem } from '../json.js';
import type { PageRecord } from './types.js';

export function isPage(record: unknown): record is PageRecord {
  return (
    isItem(record) &&
    typeof record.url === 'string' &&
    [record.heading, record.text, record.headingId].every(Array.isArray)
  );
}
