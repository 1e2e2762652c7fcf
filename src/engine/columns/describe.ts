import { listFields } from '../fields.js';
import type { ColumnSummary } from '../types.js';
import type { Cell } from './column.js';
import { detectFields } from './detect.js';
import type { Table } from './table.js';
import { meansNo, meansYes, valueKey } from './yes-no.js';

const MOST_EXAMPLES = 5;
/** With more, records have keys of their own. Only those of a few are described, or the cost would be records × keys. */
const MOST_COLUMNS = 300;

function summarize(table: Table, name: string, title?: string): ColumnSummary {
  const { kind, reader, cells, cellAt } = table.column(name);
  const held = cellAt.map((place) => cells[place]).filter(({ texts }) => texts.some((text) => text.trim()));
  const distinct = [...new Set(held)];
  const summary: ColumnSummary = {
    name,
    kind: name === title ? 'title' : kind,
    filled: held.length / cellAt.length,
    distinct: new Set(distinct.flatMap(({ values }) => values.map(valueKey))).size,
  };
  const isOrdered = /amount|quantity|date|time|size/.test(summary.kind);
  const isOdd = ({ spans, texts: [text] }: Cell): boolean =>
    isOrdered ? !spans[0] : kind === 'yes/no' && !meansYes(text) && !meansNo(text);
  const examples = distinct.filter(isOdd).map(({ texts }) => texts[0].slice(0, 80));
  if (examples[0]) summary.odd = { count: held.filter(isOdd).length, examples: examples.slice(0, MOST_EXAMPLES) };
  const ordered = isOrdered
    ? distinct.filter((cell) => !isOdd(cell)).sort((a, b) => a.spans[0][0] - b.spans[0][0])
    : [];
  const answers = name === table.price ? 'price' : name === table.date ? 'date' : undefined;
  const known = {
    guess: reader.guess,
    unit: reader.unit,
    min: ordered[0]?.texts[0],
    max: ordered.at(-1)?.texts[0],
    answers,
  };
  return Object.assign(summary, Object.fromEntries(Object.entries(known).filter(([, value]) => value)));
}

/** What each column was taken for. It reads every cell. */
export const describeTable = (table: Table): ColumnSummary[] =>
  table.fact('summary', () => {
    const [title] = detectFields(table.records, table.settings);
    const all = listFields(table.records);
    const names = (all.length > MOST_COLUMNS ? listFields(table.glance.records) : all).filter(
      (name) => name && name.split('.')[0] !== table.settings.childrenField,
    );
    return names.map((name) => summarize(table, name, title));
  });
