import { editDistance } from '../distance.js';
import type { Request } from '../matcher.js';
import { unfoldRange } from '../text.js';
import type { Reading } from '../words/reading.js';
import { formOf } from '../words/vocabulary.js';
import type { Narrow } from '../words/question.js';

export const mindsCase = ({ query, settings: { letterCase } }: Request): boolean =>
  letterCase === 'sensitive' || (letterCase === 'smart' && query !== query.toLowerCase());

const withoutAccents = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '');

/** Whether case adds no difference to those that the two texts have anyway. */
export function agreesInCase(typed: string, text: string): boolean {
  const [a, b] = [typed, text].map(withoutAccents);
  return editDistance(a, b) <= editDistance(a.toLowerCase(), b.toLowerCase());
}

/** Keeps the words that are written in the case typed. Readings across several words have no one case, and go. */
const narrowToCase: Narrow = (index, word, readings) =>
  readings.flatMap((found): Reading[] => {
    if (found.rule === 'synonym') return [found];
    if (found.steps.length > 1 || found.rule === 'split') return [];
    const kept: Reading[] = [];
    for (let id = found.steps[0][0]; id < found.steps[0][1]; id++) {
      const form = formOf(index, id);
      const matched = form.slice(...unfoldRange(form, found.start, found.end));
      if (agreesInCase(word.form, matched)) kept.push({ ...found, steps: [[id, id + 1]] });
    }
    return kept;
  });

export const narrowerFor = (request: Request): Narrow | undefined => (mindsCase(request) ? narrowToCase : undefined);
