import type { ColumnSummary, Settings } from '../types.js';
import { describeTable } from './describe.js';
import { rareReader } from './rare/reader.js';
import { Table } from './table.js';

/** What each column holds, for records that have no index. */
export const summarizeColumns = (records: readonly unknown[], settings: Settings = {}): ColumnSummary[] =>
  describeTable(new Table({ records }, settings, { rareReader }));
