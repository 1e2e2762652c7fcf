import { fieldTexts, listFields } from '../../engine/fields.js';
import { SAMPLE_ROWS } from '../table.js';

/** A column, and a value in it that may keep a record from visitors. */
const MARKS = [
  [
    /status|state$|visibility|^_id$/i,
    /draft|private|hidden|archived|unlisted|unpubl|pending|future|scheduled|^not vis/i,
  ],
  [/published|visible|_online/i, /^(fa|no?$|[02]$|\W+1)/i],
  [/(draft|archived)$/i, /^(true|yes|1)/i],
  [/published.?(on|at|version)$|lastpublished/i, /^$/],
  // Only exports have these columns.
  [
    / [ck]at[aá]log|カタログ|الكتالوج|^option1|^fieldtype|non editable|item_group|exported_on|post_(type|password)/i,
    /^/,
  ],
];

/**
 * A blunt stand-in for signs.ts and drafts.ts, which the lite script has no room for. It knows the usual
 * marks of each platform, and errs towards yes, as for a draft invoice.
 */
export const mayHideRecords = (records: unknown[]): boolean =>
  listFields(records.slice(0, SAMPLE_ROWS)).some((field) =>
    MARKS.some(
      ([column, value]) => column.test(field) && records.some((record) => value.test(`${fieldTexts(record, field)}`)),
    ),
  );
