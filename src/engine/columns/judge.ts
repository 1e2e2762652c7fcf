import type { ColumnKind } from '../types.js';
import { amountReader } from './amount-reader.js';
import { dateReader } from './dates.js';
import { isMachineData } from './machine-data.js';
import { CODE_WORDS, isPicture, PICTURE_WORDS, PLAIN_TITLE, PRICE_WORDS, STOCK_WORDS } from './names.js';
import { countOf, isMajority, probeOf, type Hints, type Reader } from './reader.js';
import { ADDRESS, ID_NAME } from './searched.js';
import { isYesNo } from './yes-no.js';

/** The kinds that show in a column's name or in the shape of its values, with no reading. */
function plainKindOf(probe: string[], words: string): ColumnKind | undefined {
  const mostly = (test: (text: string) => unknown): boolean => isMajority(countOf(probe, test), probe);
  if (PLAIN_TITLE.test(words)) return 'text';
  if (ID_NAME.test(words) || (isMachineData({ words, texts: probe }) && !STOCK_WORDS.test(words))) return 'machine';
  if (isYesNo(probe) && !PRICE_WORDS.test(words)) return 'yes/no';
  if (mostly((text) => ADDRESS.test(text))) return PICTURE_WORDS.test(words) || mostly(isPicture) ? 'picture' : 'link';
  return mostly((text) => (CODE_WORDS.test(words) ? /\d/ : /^0\d{3,}$/).test(text)) ? 'code' : undefined;
}

/**
 * What a column holds, by its name and its distinct values, which were made plain. The majority decides. Whether
 * `text` is a label, a list or a path is for the caller to tell, who knows how often each value comes.
 */
export function judge(texts: string[], hints: Hints): Reader {
  const { words, choice } = hints;
  const mayBeDates = !/amount|quantity|decimal/.test(`${choice}`);
  const reader =
    hints.rareReader?.(texts, hints) ??
    (mayBeDates ? dateReader(texts, hints) : undefined) ??
    amountReader(texts, hints);
  const kind = choice ? (/-/.test(choice) ? reader.kind : (choice as ColumnKind)) : plainKindOf(probeOf(texts), words);
  if (!kind || kind === reader.kind || (reader.kind === 'place' && !choice)) return reader;
  // An id is still a number to a sort, and a title may start with a date, but "BMW 320" is a name.
  return {
    kind,
    read: reader.read,
    isOrdered: reader.isOrdered && !choice && (kind === 'machine' || reader.kind === 'date'),
  };
}
