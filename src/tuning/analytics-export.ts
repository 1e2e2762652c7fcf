import { parseCsv } from '../data/csv.js';
import { decodeText } from '../data/decode.js';
import { isWorkbook } from '../data/fetch-source.js';
import type { Row } from '../data/types.js';
import { FuzzyError } from '../engine/errors.js';
import { MAX_QUERY_LENGTH } from '../engine/limits.js';
import { tidy, type QueryCount } from './log-summary.js';
import { withoutFence } from './wrapping.js';

/** A search as an analytics tool counted it. Where the file does not say that it failed, only trying it tells. */
export interface Counted extends QueryCount {
  hasFailed: boolean;
}

// Headings as Google Analytics, Matomo, Plausible and Umami write them, without case, spaces or underscores.
const FAILED_TERM = /^(failedsearch|keywordwithnosearchresults?)$/;
const TERM =
  /^(searchterms?|searchquery|query|keyword|label|suchbegriff|termederecherche|términodebúsqueda|termodepesquisa)$/;
/** The best first: a tool counts both searches and the people who made them. */
const COUNTS = [
  /^(eventcount|events|searches|nbhits|count|total|ereignisanzahl)$/,
  /^(nb)?visit(s|ors)$|users$|^sessions$/,
];
const OUTCOME = /^(search)?outcome$/;
/** A file with a row for each property of the events. */
const PROPERTY = /^(property|propertyname|datakey)$/;
const PROPERTY_VALUE = /^(value|propertyvalue|stringvalue)$/;
/** Rows that a tool adds, and no visitor typed. */
const NO_QUERY = /^(\((not set|none|other)\)|keyword not defined)$/;
/** A visitor may type these too. A tool's own have a capital, and stand before or after all the searches. */
const SUM = /^\s*(Others|Total|Grand [Tt]otal|(GRAND )?TOTAL)\s*$/;

const plain = (heading: string): string => heading.toLowerCase().replace(/[\s_]/g, '');

function refuse(cause: string): never {
  throw new FuzzyError('bad-log', `${cause} Export your site’s searches as CSV, with a column such as “Search term”.`);
}

const isHeader = ({ cells }: Row): boolean =>
  cells.some((cell) => [FAILED_TERM, TERM, PROPERTY].some((heading) => heading.test(plain(cell))));

/** A whole number, however a spreadsheet saved it. A search that is listed with none was made at least once. */
function countIn(cell = ''): number {
  const text = cell.normalize('NFKC').trim();
  if (/^[\d.,]+e\+?\d+$/i.test(text)) return Math.round(Number(text.replace(',', '.')));
  return Number(text.replace(/[.,]0{1,2}$/, '').replace(/\D/g, '') || 1);
}

function withoutSums(rows: Row[]): Row[] {
  const isSum = rows.map(({ cells }) => cells.some((cell) => SUM.test(cell)));
  return rows.slice(isSum.indexOf(false), isSum.lastIndexOf(false) + 1);
}

function readTable([header, ...body]: Row[]): Counted[] {
  const rows = withoutSums(body.filter(({ cells }) => cells.some(Boolean)));
  const find = (heading: RegExp): number => header.cells.findIndex((cell) => heading.test(plain(cell)));
  const [failedTerm, term, outcome, property, value] = [FAILED_TERM, TERM, OUTCOME, PROPERTY, PROPERTY_VALUE].map(find);
  const amount = COUNTS.map(find).find((at) => at >= 0);
  // Where every failure is listed as such, the list of all searches would count it twice.
  const named = rows.some(({ cells }) => cells[property] === 'failed_search') ? 'failed_search' : 'search_term';
  return rows.flatMap(({ cells }) => {
    if (property >= 0 && cells[property] !== named) return [];
    const [failed, any] = [failedTerm, property >= 0 ? value : term].map((at) =>
      // Tools put a quote before text that a spreadsheet would take for a formula.
      tidy(cells[at] ?? '')
        .replace(/^'(?=[=+@-])/, '')
        .replace(NO_QUERY, ''),
    );
    const query = (failed || any).slice(0, MAX_QUERY_LENGTH);
    const count = amount === undefined ? 1 : countIn(cells[amount]);
    const hasFailed = !!failed || named === 'failed_search' || /^(none|partial)$/.test(cells[outcome]);
    return query && count ? { query, count, hasFailed } : [];
  });
}

/** The searches in an analytics tool's CSV export, most frequent first. */
export function readAnalyticsExport(bytes: Uint8Array): Counted[] {
  if (isWorkbook(bytes)) refuse('This is a zip or a workbook. If it is a zip, unpack it and choose a file from it.');
  // Google puts remarks above each of a report's tables.
  const tables = withoutFence(decodeText(bytes))
    .split(/^"?#(?:[\s",;-].*)?$/m)
    .map((text) => parseCsv(text.trim()))
    .filter((rows) => rows.some(isHeader));
  if (!tables.length) refuse('This file has no column of searches.');
  const byQuery = new Map<string, Counted>();
  for (const { query, count, hasFailed } of readTable(tables[0].slice(tables[0].findIndex(isHeader)))) {
    const known = byQuery.get(query) ?? { query, count: 0, hasFailed };
    byQuery.set(query, { query, count: known.count + count, hasFailed: known.hasFailed || hasFailed });
  }
  if (!byQuery.size) refuse('This file lists no searches.');
  return [...byQuery.values()].sort((a, b) => b.count - a.count);
}
