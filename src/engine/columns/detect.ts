import { isDate } from '../field-kinds.js';
import { isMachineData } from './machine-data.js';
import { isMostly } from './sample.js';
import { searchedFields } from './searched.js';

/** The fields worth searching, the title first. */
export const detectFields = (records: readonly unknown[]): string[] =>
  searchedFields(records, (field) => isMachineData(field) || isMostly(field.texts, isDate));
