import { toColumn } from '../../../src/engine/columns/column.js';
import { rareReader } from '../../../src/engine/columns/rare/reader.js';
import { createIndex, type Settings } from '../../../src/engine/index.js';

export const indexOf = (cells: unknown[], field = 'cell', settings?: Settings) =>
  createIndex(
    cells.map((cell, at) => ({ name: `item ${at}`, [field]: cell })),
    { fields: ['name'], showAll: true, maxResults: 100, ...settings },
  );

export const summaryOf = (cells: unknown[], field = 'cell', settings?: Settings) =>
  indexOf(cells, field, settings).search('', { describe: true }).columns![1];

/** As a column of this one cell reads it. */
export const numberOf = (text: string) => toColumn([text], '', {}, rareReader).cells[0].spans[0]?.[0] ?? NaN;
