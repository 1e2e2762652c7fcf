import { editDistance } from './distance.js';
import { plainText } from './markup/read.js';
import type { Request, Segment } from './matcher.js';
import { fold, splitWords } from './text.js';
import type { NearMiss } from './types.js';

/** The record's word that is the fewest edits from one that was typed, in the fields that are searched. */
export function nearMiss(typed: string, request: Request, segment: Segment, record: number): NearMiss | undefined {
  const split = request.settings.splitWords ?? splitWords;
  const wanted = fold(typed);
  let nearest: NearMiss | undefined;
  segment.fields.forEach((field, at) => {
    const texts = request.weights[at] < 0 ? [] : segment.texts(record, at);
    for (const text of texts.flatMap((each) => split(plainText(each)))) {
      const distance = editDistance(wanted, fold(text));
      if (!nearest || distance < nearest.editDistance) nearest = { text, field, editDistance: distance };
    }
  });
  return nearest;
}
