import { ABILITIES } from '../../../src/engine/abilities/index.js';
import { positionOf } from '../../../src/engine/matcher.js';
import { createRanking } from '../../../src/engine/ranking.js';
import type { Gather } from '../../../src/engine/words/gather.js';
import { gatherAll, PLAIN_WAY as BARE } from '../../../src/engine/words/plain-way.js';

/** Scores every record as the lite script does, and only then filters and boosts. */
const gather: Gather = (plan) => {
  const gathered = gatherAll(plan);
  return {
    ...gathered,
    offerTo(ranking, least, below, { accepts, lift }) {
      const all = createRanking(Infinity);
      gathered.offerTo(all, least, below, all);
      const accepted = all.best
        .map((entry) => ({ ...entry, position: positionOf(entry.segment, entry.record) }))
        .filter(({ position, segment, record }) => accepts?.(position, segment, record) ?? true);
      for (const entry of accepted)
        ranking.best.push({ ...entry, score: lift?.(entry.score, entry.position) ?? entry.score });
      return accepted.length;
    },
  };
};

/** The whole engine without its pruning, to hold the pruning to. */
export const PLAIN_WAY = { ...ABILITIES, ...BARE, createGather: () => gather };
