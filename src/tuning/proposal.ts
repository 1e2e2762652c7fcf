import type { Settings } from '../engine/types.js';
import { autoTune, type Rank } from './auto-tuner.js';
import { dialChanges, dialSettings, type DialChange, type Dials } from './dials.js';
import type { Lab, Mark } from './lab.js';
import { patiently } from './pacing.js';

/** What "Tune for me" would do. */
export interface Proposal {
  /** To lay over the draft. */
  settings: Settings;
  changes: DialChange[];
  /** The marks that no setting puts first without harm. */
  pinned: Mark[];
  /** A rank for each mark. */
  before: Rank[];
  after: Rank[];
}

interface Request {
  marks: Mark[];
  draft: Settings;
  dials: Dials;
  signal: AbortSignal;
  progress?(done: number): void;
}

/** Settings mend many searches at once, so they have the first turn. Pins mend what is left. */
export async function propose(lab: Lab, { marks, draft, dials, signal, progress }: Request): Promise<Proposal> {
  const rankWith = (mark: Mark, settings: Settings): Promise<Rank> =>
    patiently(() => lab.rank(mark, { ...draft, ...settings }), signal);
  const keepsNames = await lab.guardNames(draft, signal);
  const tuned = await autoTune({
    marks,
    dials,
    usualFields: await lab.usualFields(),
    rank: (mark, tried) => rankWith(mark, dialSettings(tried)),
    isHarmless: (tried) => keepsNames({ ...draft, ...dialSettings(tried) }),
    progress,
    signal,
  });

  const changes = dialChanges(dials, tuned.dials);
  let settings = changes.length ? dialSettings(tuned.dials) : {};
  let { after } = tuned;
  const pinned: Mark[] = [];
  for (const [at, mark] of marks.entries()) {
    const pin = after[at] !== 1 && (await lab.pin(mark, { ...draft, ...settings }));
    if (!pin) continue;
    const ranks = await Promise.all(marks.map((each) => rankWith(each, { ...settings, ...pin })));
    // Two marks may be one search to the engine, as "café" and "cafe" are.
    if (ranks[at] !== 1 || after.some((rank, other) => rank === 1 && ranks[other] !== 1)) continue;
    [settings, after] = [{ ...settings, ...pin }, ranks];
    pinned.push(mark);
  }
  return { settings, changes, pinned, before: tuned.before, after };
}
