import { dialChanges, IMPORTANCE, PRESETS, readDials, withWeight, type DialChange, type Dials } from './dials.js';
import { createPacer } from './pacing.js';

/** Where a marked record stands for its query: 1 is first, and `undefined` is out of sight. */
export type Rank = number | undefined;

interface TuningTask<Mark> {
  marks: readonly Mark[];
  dials: Dials;
  /** The fields that a search with no settings would use, title first. The tuner may switch any of them on. */
  usualFields: string[];
  rank(mark: Mark, dials: Dials): Rank | Promise<Rank>;
  /** Whether searches beyond the marks are as good as they were. It is asked only of dials that would be an advance. */
  isHarmless(dials: Dials): boolean | Promise<boolean>;
  /** From 0 to 1. */
  progress?(done: number): void;
  signal?: AbortSignal;
}

export interface TuningOutcome {
  dials: Dials;
  /** A rank for each mark. */
  before: Rank[];
  after: Rank[];
}

interface Trial {
  dials: Dials;
  ranks: Rank[];
  merit: number;
  isSafe?: boolean;
}

const MAX_ROUNDS = 3;

export const countFirsts = (ranks: Rank[]): number => ranks.filter((rank) => rank === 1).length;

export const isWorse = (rank: Rank, than: Rank): boolean => (rank ?? Infinity) > (than ?? Infinity);

/** Marks that come first count most. Moving up without reaching first counts too, or the climb would have no slope. */
function meritOf(ranks: Rank[]): number {
  const nearness = ranks.reduce<number>((sum, rank) => sum + (rank ? 1 / rank : 0), 0);
  return countFirsts(ranks) + nearness / (ranks.length + 1);
}

/** For each dial, a function that lists its other positions. Usual values come first, and so win ties. */
function turnsFor(fields: string[]): ((dials: Dials) => Dials[])[] {
  const tolerances = [PRESETS.balanced, PRESETS.conservative, PRESETS.lenient, 1, 0];
  const weights = [...IMPORTANCE].sort((a, b) => Math.abs(Math.log(a)) - Math.abs(Math.log(b)) || b - a);
  return [
    (dials) => tolerances.map((fuzziness) => ({ ...dials, fuzziness })),
    ...fields.map((field) => (dials: Dials) => weights.map((weight) => withWeight(dials, field, weight))),
    (dials) => [{ ...dials, prefixBoost: !dials.prefixBoost }],
    (dials) => [{ ...dials, substring: !dials.substring }],
  ];
}

const undone = (dials: Dials, change: DialChange, start: Dials): Dials =>
  change.dial === 'weight'
    ? withWeight(dials, change.field, change.from)
    : { ...dials, [change.dial]: start[change.dial] };

/**
 * Finds the dials that put the most marked records first, lower none, and do no other harm. It climbs one dial at a
 * time, from the maker's settings and again from the defaults, and keeps of the better summit only the changes that
 * put a record first. It never stops searching a field: a few marks cannot show that no visitor needs it.
 */
export async function autoTune<Mark>(task: TuningTask<Mark>): Promise<TuningOutcome> {
  const pace = createPacer(task.signal);
  const tried = new Map<string, Trial>();

  async function attempt(dials: Dials): Promise<Trial> {
    const key = JSON.stringify({ ...dials, weights: [...dials.weights] });
    if (!tried.has(key)) {
      const ranks: Rank[] = [];
      for (const mark of task.marks) {
        await pace();
        ranks.push(await task.rank(mark, dials));
      }
      tried.set(key, { dials, ranks, merit: meritOf(ranks) });
    }
    return tried.get(key)!;
  }

  const current = await attempt(task.dials);
  current.isSafe = true;
  const isSafe = async (trial: Trial): Promise<boolean> =>
    (trial.isSafe ??=
      !trial.ranks.some((rank, at) => isWorse(rank, current.ranks[at])) && (await task.isHarmless(trial.dials)));

  const fields = [...new Set([...task.usualFields, ...task.dials.weights.keys()])];
  const turns = turnsFor(fields);
  const starts = [task.dials, readDials({}, fields)];
  const isPerfect = ({ ranks }: Trial): boolean => ranks.every((rank) => rank === 1);

  async function climb(start: Dials, climbsDone: number): Promise<Trial> {
    let best = await attempt(start);
    // Any safe place is better than an unsafe start.
    if (!(await isSafe(best))) best = { ...best, merit: -1 };
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const atStart = best;
      for (const [at, turn] of turns.entries()) {
        if (best.isSafe && isPerfect(best)) return best;
        for (const dials of turn(best.dials)) {
          const trial = await attempt(dials);
          if (trial.merit > best.merit && (await isSafe(trial))) best = trial;
        }
        task.progress?.((climbsDone + (round + (at + 1) / turns.length) / MAX_ROUNDS) / starts.length);
      }
      if (best === atStart) break;
    }
    return best;
  }

  async function trim(summit: Trial): Promise<Trial> {
    let best = summit;
    for (const change of dialChanges(task.dials, summit.dials)) {
      const trial = await attempt(undone(best.dials, change, task.dials));
      if (countFirsts(trial.ranks) >= countFirsts(best.ranks) && (await isSafe(trial))) best = trial;
    }
    return best;
  }

  const summits = [current];
  for (const [at, start] of starts.entries()) {
    const summit = await climb(start, at);
    if (summit.isSafe) summits.push(await trim(summit));
  }
  const changeCount = ({ dials }: Trial): number => dialChanges(task.dials, dials).length;
  const [best] = summits.sort((a, b) => countFirsts(b.ranks) - countFirsts(a.ranks) || changeCount(a) - changeCount(b));
  task.progress?.(1);
  return { dials: best.dials, before: current.ranks, after: best.ranks };
}
