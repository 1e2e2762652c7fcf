import { KIND, PUNCTUATION, WORD_START, type Cells, type Text } from './corpus.js';
import type { Pattern } from './pattern.js';
import { GAP, IN_EXTENSION, IN_NAME, LAST_WORD, PLACED, POSITION, WHOLE_WORD, WORD_PASSED } from './points.js';

/** One letter of a pattern set on one letter of a text, and the best way there. */
export interface Step {
  /** Counted in cells from the start of the text. */
  offset: number;
  /** How many words have started up to here. */
  word: number;
  points: number;
  /** Every letter so far starts a word or continues a run. */
  isTidy: boolean;
  previous: Step | undefined;
}

/** Every span begins with a word's start, and so does the spare cell after the last. */
const endsWord = (cells: Cells, at: number): boolean =>
  (cells[at + 1] & WORD_START) > 0 || (cells[at + 1] & KIND) === PUNCTUATION;

export const mostPoints = ({ length }: Pattern): number =>
  length * (PLACED + IN_NAME) + POSITION + WHOLE_WORD + LAST_WORD;

/** No fewer points than `align` gives, from the name's first letter and its set of letters alone. */
export function pointsAtBest(cells: Cells, text: Text, pattern: Pattern, typos: number, preferEnd?: boolean): number {
  // Were every letter placed, no typo would be needed.
  let points = mostPoints(pattern) - typos * PLACED;
  if (!preferEnd && !(pattern.places[cells[text.start] >> 2] & (typos ? 0b11 : 0b1))) points -= POSITION;
  // Only one run from the name's start to a word's end loses nothing more.
  else if (!preferEnd && !typos && !endsWord(cells, text.start + pattern.length - 1))
    points -= Math.min(GAP, WHOLE_WORD);
  for (let missing = pattern.letters[0] & ~text.letters; missing; missing &= missing - 1) points -= IN_NAME;
  return points;
}

/**
 * What `pointsAtBest` still owes for the letters that nowhere start a word or follow the letter before them. It takes
 * one look at each cell, which is dearer than that bound and far cheaper than aligning.
 */
export function pointsUnplaced(cells: Cells, text: Text, { places, punctuation, length, typos }: Pattern): number {
  const { folder, start, end } = text;
  let placed = punctuation;
  let last = 0;
  let beforeLast = 0;
  for (let at = folder.start, stop = folder.end, spans = 2; spans--; at = start, stop = end) {
    for (; at < stop; at++) {
      const fits = places[cells[at] >> 2];
      // A typo may leave a hole of one in the run, and pass over a place.
      const near = typos ? last | beforeLast : last;
      placed |= fits & (-(cells[at] & WORD_START) | (near << 1) | (near << (1 + typos)));
      beforeLast = last;
      last = fits;
    }
  }
  let lacking = -typos;
  for (let unplaced = ~placed & ((1 << length) - 1); unplaced; unplaced &= unplaced - 1) lacking++;
  return Math.max(lacking, 0) * PLACED;
}

/** The last step of the best way to set a pattern on a text that it matches. With a typo, letters may be left out. */
export function align(cells: Cells, text: Text, pattern: Pattern, typos: number, preferEnd?: boolean): Step {
  const { folder, start, end, stemEnd } = text;
  const nameOffset = folder.end - folder.start;
  const size = nameOffset + end - start;
  let lastWord = stemEnd - 1;
  while (lastWord > start && !(cells[lastWord] & WORD_START)) lastWord--;
  // By place in the pattern: the latest step, which a run continues, and the best one to leave a gap after.
  const latest: Step[] = [];
  const best: Step[] = [];
  let winner: Step | undefined;
  for (let offset = 0, word = 0; offset < size; offset++) {
    const at = offset + (offset < nameOffset ? folder.start : start - nameOffset);
    const startsWord = cells[at] & WORD_START;
    word += startsWord;
    // Last place first, so that no step builds on another of the same letter.
    for (let fits = pattern.places[cells[at] >> 2], place; fits; fits ^= 1 << place) {
      place = 31 - Math.clz32(fits);
      const landing = (startsWord | ((pattern.punctuation >> place) & 1)) * PLACED;
      let points = place > typos ? -Infinity : landing + (at === start && !preferEnd ? POSITION : 0);
      let previous: Step | undefined;
      let isTidy = landing > 0;
      for (let before = Math.max(0, place - 1 - typos); before < place; before++) {
        const far = best[before];
        const near = latest[before];
        if (!far) continue;
        const afterGap = far.points + landing - GAP - (word - far.word - startsWord) * WORD_PASSED;
        if (afterGap > points) {
          points = afterGap;
          previous = far;
          isTidy = far.isTidy && landing > 0;
        }
        // A wrong or swapped letter leaves a hole of one in the run.
        const hole = offset - near.offset - 1;
        const inRun = near.points + PLACED - hole * GAP;
        if (inRun > points && hole <= (near.word === word ? typos : 0)) {
          points = inRun;
          previous = near;
          isTidy = near.isTidy;
        }
      }
      if (points === -Infinity) continue;
      if (at >= start) points += at < stemEnd ? IN_NAME : IN_EXTENSION;
      const rival = best[place];
      latest[place] = { offset, word, points, isTidy, previous };
      if (!rival || points >= rival.points - (word - rival.word) * WORD_PASSED) best[place] = latest[place];

      if (place + typos < pattern.length - 1) continue;
      if (endsWord(cells, at)) points += WHOLE_WORD;
      if (at >= lastWord) points += LAST_WORD;
      if (preferEnd) points += (POSITION * (offset + 1)) / size;
      if (!winner || points > winner.points) winner = { offset, word, points, isTidy, previous };
    }
  }
  return winner!;
}
