import type { Summary } from '../backends/backend.js';
import { bubble } from '../data/services/bubble.js';
import type { Flags } from './command.js';
import { isWebAddress } from './input.js';
import { refreshMsOf, sourceKeyOf } from './serve-flags.js';

const AIRTABLE = /\/v0\/app/;
const AIRTABLE_PAGE_SIZE = 100;
const AIRTABLE_FREE_CALLS = 1000;
const HOURS_A_MONTH = 30 * 24;
const HOUR_MS = 3_600_000;

/** A key reads what the service would not show a visitor, and the server then shows it to all. */
function privacyWarning(source: string, flags: Flags, { count, allFields }: Summary): string[] | undefined {
  if (!sourceKeyOf(flags) && !/#key=./.test(source)) return undefined;
  const rows = bubble.address!.test(source)
    ? [
        "A Bubble admin token ignores the app's privacy rules, so rows that the app hides are served too.",
        'Leave the key out to get only what a logged-out visitor sees, or add "constraints" to the URL.',
      ]
    : [];
  if (flags.allow) return rows.length ? ['Private rows may be public.', ...rows] : undefined;
  return [
    'Private data may be public.',
    `The source was read with a key. Anyone who can search can read all ${count.toLocaleString('en')} records, with these fields:`,
    `  ${allFields.join(', ')}`,
    'Say which fields are public with --allow "A,B".',
    ...rows,
  ];
}

function quotaWarning(source: string, flags: Flags, { count }: Summary): string[] | undefined {
  const refreshMs = refreshMsOf(flags);
  if (!AIRTABLE.test(source) || !refreshMs) return undefined;
  const callsEach = Math.max(1, Math.ceil(count / AIRTABLE_PAGE_SIZE));
  const calls = Math.ceil((callsEach * HOURS_A_MONTH * HOUR_MS) / refreshMs);
  if (calls <= AIRTABLE_FREE_CALLS) return undefined;
  const hours = Math.ceil((callsEach * HOURS_A_MONTH) / AIRTABLE_FREE_CALLS);
  return [
    `This will make about ${calls.toLocaleString('en')} calls a month, and Airtable's free plan allows 1,000.`,
    `On that plan, use --refresh ${hours}h. Airtable's picture addresses expire after about two hours.`,
  ];
}

/** What the owner must know of a service that is served: each a heading and its lines. */
export function sourceWarnings(source: string, flags: Flags, summary: Summary): string[][] {
  if (!isWebAddress(source) || flags.engine) return [];
  return [quotaWarning, privacyWarning].map((warning) => warning(source, flags, summary)).filter((lines) => !!lines);
}
