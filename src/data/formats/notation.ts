import { isPicture } from '../../engine/columns/names.js';
import { hasNotation } from './cell-signs.js';
import { addressFields, mapCells } from './cells.js';

/** What keeps a spreadsheet from dropping the zero of `0123`. */
const TEXT_GUARD = /^="([^"]*)"$/;
/** Notion writes a relation as the other page's name, followed by its address or exported file. */
const NOTION_PAGE = / \((https:\/\/([\w-]+\.)?notion\.(so|site|com)\/[^\s()]*|[^\s()]*[\da-f]{32}\.(md|csv|html))\)/g;
/** What parts one address from the next. An address may hold commas of its own. */
const BEFORE_ADDRESS = /[\s|,;]{1,4}(?=https?:\/\/)|(?<=\.(?:jpe?g|png|gif|webp|avif|svg))[\s|,;]+/i;

/** Undoes what apps write around a value, and parts the addresses that they put in one cell. */
export function withoutNotation(records: unknown[]): unknown[] {
  if (!hasNotation(records)) return records;
  const addresses = addressFields(records);
  return mapCells(records, (written, field) => {
    const cell = written.replace(TEXT_GUARD, '$1').replace(NOTION_PAGE, '');
    // A result already shows the first of `https://…, https://…`.
    if (!addresses.includes(field) || /^https?:\S+[,;] /.test(cell)) return cell;
    const parts = cell.trim().split(BEFORE_ADDRESS).filter(Boolean);
    return parts.length > 1 && parts.every((part) => /^https?:\S+$/.test(part) || isPicture(part)) ? parts : cell;
  });
}
