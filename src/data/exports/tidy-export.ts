import { fieldTexts } from '../../engine/fields.js';
import { htmlText } from '../html-text.js';
import { isItem, type Item } from '../json.js';
import { PLATFORMS, type Platform } from './platforms.js';
import { columnFinder, type Columns, type PlatformName } from './signs.js';
import { joinVariants } from './variants.js';

const RICH_TEXT = /<\/[a-z]\w*>|<(br|img|p)\b|&#?\w+;/i;

/** Makes a platform's export say what its site shows: one record for each item, and none that is hidden. */
export function tidyExport(exported: unknown[], name: PlatformName, warnings: string[]): unknown[] {
  const platform = PLATFORMS[name];
  const items = exported.filter(isItem);
  const records = platform.prepare?.(items, warnings) ?? items;
  const columns = columnFinder(records, Infinity);
  const hasValue = (field: string): boolean => records.some((row) => fieldTexts(row, field).length);
  const { ifFilled } = platform;
  const marks = ifFilled && columns(ifFilled[0]).some(hasValue) ? ifFilled[1] : platform.hidden;
  const rules = marks.flatMap(([column, value]) => columns(column).map((field) => ({ field, value })));
  const isShown = (row: Item): boolean =>
    !rules.some(({ field, value }) => value.test(fieldTexts(row, field).join().trim()));
  const { products, hidden, joined } = joinVariants(
    records.map(rewriter(platform, columns)),
    platform.variants,
    columns,
    isShown,
  );
  if (joined) {
    warnings.push("Variant rows were joined to their products, which keep the first variant's price and picture.");
  }
  if (hidden) {
    warnings.push(
      `Draft and archived items, and any that ${platform.name} hides, were left out: ${hidden}. To include one, publish it and export again.`,
    );
  }
  return products;
}

/** Gives a copy of a row, with plain text for rich text and for the platform's own notation. */
function rewriter({ rewrites = [] }: Platform, columns: Columns): (row: Item) => Item {
  const steps = rewrites.flatMap(([column, text, replacement]) =>
    columns(column).map((field) => ({ field, text, replacement })),
  );
  return (original) => {
    const row = { ...original };
    for (const { field, text, replacement } of steps) {
      const cell = row[field];
      if (!cell || typeof cell !== 'string') continue;
      row[field] = cell.replace(text, typeof replacement === 'string' ? () => replacement : replacement);
    }
    for (const field in row) {
      const cell = row[field];
      if (typeof cell === 'string' && RICH_TEXT.test(cell)) row[field] = htmlText(cell);
    }
    return row;
  };
}
