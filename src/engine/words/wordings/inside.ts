import type { LookUps } from '../look-up.js';
import { ENDING_CLOSENESS, INSIDE_CLOSENESS, SHORTEST_SURE_ENDING, SHORTEST_SURE_INSIDE } from '../points.js';
import type { Context, Wording } from '../question.js';
import { corrected, reading, type Reading } from '../reading.js';
import { lengthOf } from '../vocabulary.js';

const SHORTEST_INSIDE = 3;

function readInside(lookUps: LookUps, text: string, { settings }: Context, readings: Reading[]): void {
  if (!settings.substring) return;
  lookUps.eachWordHolding(text, (id, at) => {
    const isEnding = at + text.length === lengthOf(lookUps.index, id);
    const closeness = isEnding || !settings.prefixBoost ? ENDING_CLOSENESS : INSIDE_CLOSENESS;
    const found = reading('inside', [[id, id + 1]], closeness, at + text.length, at);
    const isSure = text.length >= (isEnding ? SHORTEST_SURE_ENDING : SHORTEST_SURE_INSIDE);
    readings.push(isSure || !settings.prefixBoost ? found : corrected(found));
  });
}

/** The typed letters inside a longer word: "melon" and "Watermelon". */
export const inside: Wording = {
  asTyped(lookUps, { text, isCommon }, context, readings) {
    if (text.length > SHORTEST_INSIDE && !isCommon) readInside(lookUps, text, context, readings);
  },
  loosely(lookUps, { text }, context, readings, _leniency, trust) {
    if (trust && text.length === SHORTEST_INSIDE) readInside(lookUps, text, context, readings);
  },
};
