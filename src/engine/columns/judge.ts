import type { ColumnKind } from '../types.js';
import { readTime } from './clock.js';
import { dateReader } from './dates.js';
import { isMachineData } from './machine-data.js';
import { measureReader } from './measures.js';
import { CODE_WORDS, isPicture, PICTURE_WORDS, PLAIN_TITLE, PRICE_WORDS } from './names.js';
import { isCoordinates } from './places.js';
import { countOf, isMajority, probeOf, type Hints, type Reader } from './reader.js';
import { ADDRESS, ID_NAME } from './searched.js';
import { readSize, scaleReader } from './sizes.js';
import { meansNo, meansYes } from './yes-no.js';

/** Times of day. Where some cells have seconds and none says am or pm, as in "3:45" and "1:02:03", they are lengths. */
function timeReader(probe: string[], { choice }: Hints): Reader | undefined {
  const times = probe.filter((text) => /:|m\b|u[hu]r|noon|midn/i.test(text) && readTime(text));
  if (choice !== 'time' && !isMajority(times.length, probe)) return undefined;
  const hasHours = times.some((text) => /:.*:(?!00)/.test(text) && !/[-–m]/i.test(text));
  const read: Reader['read'] = (text) => readTime(hasHours ? text.replace(/^(\d\d?):(\d\d)$/, (_, minutes: string, seconds) => `0:${minutes.padStart(2, '0')}:${seconds}`) : text);
  return { kind: 'time', isOrdered: true, read };
}

function isYesNo(texts: string[]): boolean {
  const answers = countOf(texts, (text) => meansYes(text) || meansNo(text));
  // Beside words for yes and no there may be a "maybe", but beside 0 and 1 a 2 makes them amounts.
  if (answers < texts.length) return answers > texts.length / 2 && texts.some(meansYes) && texts.some(meansNo) && !texts.some((text) => /^\d|^.$/.test(text));
  return texts.some((text) => meansYes(text) || /^(no|false)$/i.test(text));
}

/** The kinds that show in a column's name or in the shape of its values, with no reading. */
function plainKindOf(probe: string[], words: string): ColumnKind | undefined {
  const mostly = (test: (text: string) => unknown): boolean => isMajority(countOf(probe, test), probe);
  if (PLAIN_TITLE.test(words)) return 'text';
  if (isCoordinates(words, probe)) return 'place';
  if (ID_NAME.test(words) || isMachineData({ words, texts: probe })) return 'machine';
  if (isYesNo(probe) && !PRICE_WORDS.test(words)) return 'yes/no';
  if (mostly((text) => ADDRESS.test(text))) return PICTURE_WORDS.test(words) || mostly(isPicture) ? 'picture' : 'link';
  if (CODE_WORDS.test(words) && mostly((text) => /\d/.test(text))) return 'code';
  return mostly((text) => /^0\d{3,}$/.test(text)) ? 'code' : undefined;
}

/**
 * What a column holds, by its name and its distinct values, which were made plain. The majority decides. Whether
 * `text` is a label, a list or a path is for the caller to tell, who knows how often each value comes.
 */
export function judge(texts: string[], hints: Hints): Reader {
  const { words, language, choice } = hints;
  const probe = probeOf(texts);
  if (choice === 'size') return { kind: 'size', isOrdered: true, read: readSize };
  if (choice === 'time') return timeReader(probe, hints)!;
  if (/date|first/.test(`${choice}`)) return dateReader(texts, hints)!;
  if (/amount|quantity|decimal/.test(`${choice}`)) return measureReader(texts, hints);

  const kind = (choice as ColumnKind | undefined) ?? plainKindOf(probe, words);
  const hasNumbers = isMajority(countOf(probe, (text) => /\d/.test(text)) * 2, probe);
  const dates = hasNumbers && !/version/.test(words) ? dateReader(texts, hints) : undefined;
  const ordered = dates ?? (hasNumbers ? timeReader(probe, hints) : undefined) ?? scaleReader(texts, language);
  const reader = ordered ?? measureReader(texts, hints);
  if (!kind) return reader;
  // An id or a latitude is still a number to a sort, but "BMW 320" is a name.
  const isOrdered = reader.isOrdered && (kind === 'machine' || kind === 'place' || (kind === 'text' && !choice && !!ordered));
  return { kind, read: reader.read, isOrdered };
}
