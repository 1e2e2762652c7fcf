import { follow } from '../columns/follow.js';
import { RecordStore } from '../record-store.js';
import { explain } from './explain.js';
import { letters } from './letters.js';
import { operators } from './operators.js';
import { STANDARD } from './standard.js';
import type { Abilities } from './types.js';

/** All but the languages' tables, which travel with their translations. */
export const ABILITIES = {
  ...STANDARD,
  openRecords: (records, settings, fields, detect) => new RecordStore(records, settings, fields, detect),
  letters,
  operators,
  follow,
  explain,
} satisfies Abilities & { explain: unknown };
