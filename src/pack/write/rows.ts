import type { PageRecord } from '../../data/site/types.js';
import { splitWithSigns } from '../../engine/words/wordings/signs.js';
import type { RowPart, RowShelf } from '../format.js';
import { inRuns, type Folder } from './folder.js';

/** In characters. A list of results fetches ten of these, to show a few lines of each. */
const PIECE_SIZE = 6000;
const LONGEST_SECTION = 30_000;
/** It ends with a sentence or, failing that, a word. */
const SLICE = /[^]{1,15000}$|[^]{10000,15000}[.。]\s|[^]{10000,15000}\s|[^]{1,15000}/gu;
const SHARE_OF_FILES = 0.5;
/** A longer shelf is cut into pieces itself, which costs a search one more wait. */
const LONGEST_SHELF = 2000;
const INNER_SHELF = 120;

interface Start {
  record: number;
  section: number;
  offset: number;
}

interface Unit extends Start {
  /** The section after its last. */
  end?: number;
  slice?: string;
  key: string;
  size: number;
}

type Entry = Start & { name: string };

function unitsOf(item: unknown, record: number, isSite: boolean): Unit[] {
  const { url, heading, text } = isSite ? (item as PageRecord) : ({} as Partial<PageRecord>);
  if (!text?.length) {
    const json = JSON.stringify(item);
    return [{ record, section: 0, offset: 0, key: json.slice(0, 40), size: json.length }];
  }
  // A hit on the title shows the page's first text, so that stays with the start.
  const first = Math.max(text.findIndex(Boolean), 0);
  return text.slice(first).flatMap((body, at) => {
    const key = `${url} ${heading![first + at]}`;
    const unit = {
      record,
      section: at && first + at,
      offset: 0,
      end: first + at + 1,
      key,
      size: key.length + body.length,
    };
    return body.length > LONGEST_SECTION ? slicesOf(unit, body) : unit;
  });
}

function slicesOf(unit: Unit, body: string): Unit[] {
  let words = 0;
  return body.match(SLICE)!.map((slice, at) => {
    const offset = words;
    words += splitWithSigns(slice).length;
    return { ...unit, section: at ? unit.end! - 1 : unit.section, offset, slice, size: slice.length };
  });
}

function partsOf(run: Unit[], records: readonly unknown[], isSite: boolean): RowPart[] {
  if (!isSite) return run.map(({ record }) => [records[record]]);
  const last = run.at(-1)!;
  return run
    .filter(({ section }, at) => !at || !section)
    .map(({ record, section, slice }) => {
      const page = records[record] as PageRecord;
      const cut = (list: string[]): string[] => list.slice(section, record === last.record ? last.end : undefined);
      const part = { ...page, heading: cut(page.heading), text: cut(page.text), headingId: cut(page.headingId) };
      return slice ? [{ ...part, text: [...part.text.slice(0, -1), slice] }, section, true] : [part, section];
    });
}

/** It counts from its own first record, so that it stays the same when records come or go before it. */
const shelfOf = (entries: Entry[]): RowShelf => ({
  steps: entries.map(({ record }, at) => (at ? record - entries[at - 1].record : 0)),
  sections: entries.map(({ section }) => section),
  offsets: entries.map(({ offset }) => offset),
  names: entries.map(({ name }) => name),
});

/** Writes what results show. `progress` hears of each record that is done. */
export function writeRows(
  folder: Folder,
  records: readonly unknown[],
  isSite: boolean,
  progress: (record: number) => void,
): RowShelf {
  const units = records.flatMap((item, record) => unitsOf(item, record, isSite));
  const total = units.reduce((sum, { size }) => sum + size, 0);
  // A slice shares its piece with nothing.
  const runs = inRuns(
    units,
    Math.max(PIECE_SIZE, total / (folder.mostFiles * SHARE_OF_FILES)),
    ({ key, size, slice }) => [key, slice ? Infinity : size],
  );
  const entries = Array.from(runs, (run) => {
    progress(run[0].record);
    return { ...run[0], name: folder.add(partsOf(run, records, isSite))[0] };
  });
  if (entries.length <= LONGEST_SHELF) return shelfOf(entries);
  const inner = inRuns(entries, INNER_SHELF, ({ key }) => [key, 1]);
  return { ...shelfOf(Array.from(inner, (run) => ({ ...run[0], name: folder.add(shelfOf(run))[0] }))), isNested: true };
}
