import type { Hit, Settings } from '../engine/types.js';
import { PRESETS } from './dials.js';
import { misspell } from './examples.js';

/** Each is one more search for every change that is checked. */
const MOST_NAMES = 500;
/** One name in so many is also tried with a typo, which a change may stop forgiving. */
const MISSPELLED_EVERY = 5;

/** A search that should put first a record with this title. */
interface Probe {
  query: string;
  title: string;
}

interface Witness {
  /** Of the records, or of as many as can be had. */
  titles: string[];
  titleOf(record: unknown): string;
  firstHit(query: string, settings: Settings): Promise<Hit | undefined>;
}

function probesFor(titles: string[]): Probe[] {
  const distinct = [...new Set(titles)];
  const step = Math.ceil(distinct.length / MOST_NAMES);
  return distinct
    .filter((_, at) => at % step === 0)
    .flatMap((title, at) => {
      const withTypo = title.replace(/\p{L}{5,}/u, (word) => misspell(word, PRESETS.balanced) ?? word);
      return (at % MISSPELLED_EVERY ? [title] : [title, withTypo]).map((query) => ({ query, title }));
    });
}

/** Tells whether the records that their own names find under the `current` settings are still found under others. */
export function guardNames(witness: Witness, current: Settings): (settings: Settings) => Promise<boolean> {
  let probes = probesFor(witness.titles);
  const passes = async ({ query, title }: Probe, settings: Settings): Promise<boolean> => {
    const hit = await witness.firstHit(query, settings);
    return !!hit && witness.titleOf(hit.item) === title;
  };
  return async (settings) => {
    for (const probe of probes) {
      if ((await passes(probe, settings)) || !(await passes(probe, current))) continue;
      // What one change breaks, the next is likely to, so it is tried first.
      probes = [probe, ...probes.filter((other) => other !== probe)];
      return false;
    }
    return true;
  };
}
