import type { ColumnKind, ColumnSummary } from '../types.js';
import { CHANGE_WORDS, fieldWords, OTHER_PRICE_WORDS, wording } from './names.js';

const MOST_FILTERS = 5;
const MOST_SORTS = 3;
/** Nobody looks through more labels, unless they form a tree. */
const MOST_LABELS = 300;
/** An export's own bookkeeping, and columns that say how to read another. */
const BOOKKEEPING = wording(
  'keys?|position|index|tax(able)?|visib\\w+|draft|archived|parent|currency|password|token|fieldtype|(first|last|middle) name|e ?mail',
  '^$|^variation \\d+ name|^published( on online.*)?$',
);
const GROUPING = /[ck]at[eé]gor|type|kind|brand|vendor|genre|cuisine|department|topic|collection|team|area|city|tag/;
const PROSE = wording('review|notes?|comments?', 'descr|summary|excerpt');
const MEASURE = /rating|score|year|popular|review|stars|bed|size|duration/;

const isNamed = ({ name }: ColumnSummary, pattern: RegExp): boolean => pattern.test(fieldWords(name));

/** Whether a column could mean something to a visitor, besides what a row shows anyway. */
export const isTelling = (column: ColumnSummary): boolean =>
  !/title|link|picture|place|machine|code/.test(column.kind) && !isNamed(column, BOOKKEEPING);

/** The telling columns of these kinds that most records have, and that tell some from others. */
const varied = (columns: ColumnSummary[], kinds: ColumnKind[], leastFilled = 0.5): ColumnSummary[] =>
  columns.filter(
    (column) => kinds.includes(column.kind) && isTelling(column) && column.distinct > 1 && column.filled >= leastFilled,
  );

const priceIn = (columns: ColumnSummary[]): ColumnSummary | undefined =>
  varied(columns, ['amount']).find(({ answers }) => answers === 'price');

const dateIn = (columns: ColumnSummary[]): ColumnSummary | undefined =>
  varied(columns, ['date']).find((column) => column.answers === 'date' && !isNamed(column, CHANGE_WORDS));

const measuresIn = (columns: ColumnSummary[]): ColumnSummary[] =>
  varied(columns, ['amount', 'quantity']).filter(
    (column) => isNamed(column, MEASURE) && !isNamed(column, OTHER_PRICE_WORDS),
  );

const namesOf = (columns: (ColumnSummary | undefined)[], most: number): string[] =>
  [...new Set(columns)].flatMap((column) => column?.name ?? []).slice(0, most);

/** The columns whose values are labels that several records share, the likeliest groupings first. */
export const groupingsIn = (columns: ColumnSummary[]): ColumnSummary[] =>
  varied(columns, ['label', 'list', 'path', 'size'], 0.3)
    .filter(
      (column) =>
        !isNamed(column, PROSE) &&
        (column.kind === 'path' || column.distinct <= MOST_LABELS || isNamed(column, GROUPING)),
    )
    .sort((a, b) => +isNamed(b, GROUPING) - +isNamed(a, GROUPING));

/** The few columns worth filtering by, best first. */
export function proposeFilters(columns: ColumnSummary[]): string[] {
  const [first, ...groupings] = groupingsIn(columns);
  const flag = columns.find(
    (column) => column.kind === 'yes/no' && isTelling(column) && (column.distinct > 1 || column.filled < 1),
  );
  const range = priceIn(columns) ?? dateIn(columns);
  const isEvent = (column?: ColumnSummary): boolean => !!column && isNamed(column, /start|begin|when|^date$/);
  const when = isEvent(dateIn(columns)) ? dateIn(columns) : undefined;
  return namesOf(
    [first, when, range, ...groupings.slice(0, 2), flag, ...measuresIn(columns), ...groupings.slice(2)],
    MOST_FILTERS,
  );
}

/** The few columns worth sorting by, best first. */
export const proposeSorts = (columns: ColumnSummary[]): string[] =>
  namesOf(
    [priceIn(columns), dateIn(columns), measuresIn(columns)[0], columns.find(({ kind }) => kind === 'title')],
    MOST_SORTS,
  );
