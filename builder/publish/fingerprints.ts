import { hashBytes } from '../../src/backends/local/cache.js';
import { canonical } from '../../src/tuning/merge.js';
import { VERSION } from '../../src/version.js';
import type { Work } from '../work.js';
import { needsPlainDiv } from './choices.js';

/** Short enough to keep in a project, where it tells on a later visit what has changed. */
export const fingerprint = (text: string): string => hashBytes(new TextEncoder().encode(text));

const recordPrints = new WeakMap<unknown[], string>();

/** Of all that the folder is made from. */
export function folderPrint(work: Work): string {
  const { source, title, settings, look, telemetry, choices, others } = work;
  const { url, records } = source;
  const joined = others.length ? [work.label, ...others.map((other) => [other.label, folderPrint(other)])] : [];
  if (!url && !recordPrints.has(records)) recordPrints.set(records, fingerprint(JSON.stringify(records)));
  const visitorChoices = [choices.language, choices.explains, choices.findsMeaning, needsPlainDiv(choices)];
  return fingerprint(
    canonical([VERSION, url ?? recordPrints.get(records), title, settings, look, telemetry, visitorChoices, ...joined]),
  );
}
