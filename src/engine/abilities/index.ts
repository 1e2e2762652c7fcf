import { follow } from '../columns/follow.js';
import { RecordStore } from '../record-store.js';
import { letters } from './letters.js';
import { EXTRAS } from './extras.js';
import { STANDARD } from './standard.js';
import type { Abilities } from './types.js';

/** All but the languages' tables, which travel with their translations. */
export const ABILITIES = {
  ...STANDARD,
  ...EXTRAS,
  openRecords: (records, settings, fields, detect) => new RecordStore(records, settings, fields, detect),
  letters,
  follow,
} satisfies Abilities;
