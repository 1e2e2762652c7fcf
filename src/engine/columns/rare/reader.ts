import { dateReader } from '../dates.js';
import { mayBeValues, probeOf, type RareReader } from '../reader.js';
import { readSize, scaleReader } from '../sizes.js';
import { rareDatesFor } from './dates.js';
import { degreesOf, isCoordinates } from './places.js';
import { quantityReader } from './quantities.js';
import { timeReader } from './times.js';

export const rareReader: RareReader = (texts, hints) => {
  const { words, choice } = hints;
  const probe = probeOf(texts);
  const may = (kind: RegExp): boolean => !choice || kind.test(choice);
  if (choice === 'size') return { kind: 'size', isOrdered: true, read: readSize };
  if (choice === 'place' || (!choice && isCoordinates(words, probe))) {
    return {
      kind: 'place',
      isOrdered: true,
      read: (text) => (Number.isNaN(degreesOf(text)) ? undefined : [degreesOf(text)]),
    };
  }
  if (!choice && !mayBeValues(probe)) return scaleReader(texts);
  return (
    (may(/date|first/) ? dateReader(texts, hints, rareDatesFor(probe, hints)) : undefined) ??
    (may(/time/) ? timeReader(probe, hints) : undefined) ??
    (may(/label|list/) ? scaleReader(texts) : undefined) ??
    (may(/quantity|decimal/) ? quantityReader(texts, hints) : undefined)
  );
};
