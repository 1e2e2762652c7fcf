import { fieldTexts } from '../../engine/fields.js';
import { columnFinder } from './signs.js';

/** Columns that a site's content has, and a list of orders or tasks does not. */
const OF_A_SITE = /(slug|permalink)$|^unpublish date$/;
const PUBLISHED = /^publish(ed)?$/i;
const DRAFT = /^draft$/i;
const UNPUBLISHED = /draft$|^(unpublished|scheduled|future|pending|private|hidden|archived|trash)$/i;

/** Leaves out the drafts of a file that marks them, whichever system wrote it. A draft invoice is no such draft. */
export function withoutDrafts(records: unknown[], warnings: string[]): unknown[] {
  const columns = columnFinder(records);
  const isOfASite = columns(OF_A_SITE).length > 0;
  const holds = (record: unknown, field: string, value: RegExp): boolean => value.test(`${fieldTexts(record, field)}`);
  const leaveOut = (field: string, value: RegExp): void => {
    const shown = records.filter((record) => !holds(record, field, value));
    const count = records.length - shown.length;
    if (count) warnings.push(`Drafts were left out: ${count}. To include them, rename the column "${field}".`);
    records = shown;
  };

  for (const field of columns(/^(publi\w+ ?)?(status|state)$/)) {
    const has = (value: RegExp): boolean => records.some((record) => holds(record, field, value));
    if ([isOfASite, has(PUBLISHED), has(DRAFT)].filter(Boolean).length > 1) leaveOut(field, UNPUBLISHED);
  }
  if (isOfASite) {
    for (const field of columns(/(^| )draft$/)) leaveOut(field, /^(true|yes|1)$/i);
    for (const field of columns(/(^| )(is)?published$/)) leaveOut(field, /^(false|no|0)$/i);
  }
  return records;
}
