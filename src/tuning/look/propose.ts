import { groupingsIn, isTelling, proposeFilters, proposeSorts } from '../../engine/columns/offers.js';
import { fieldTexts } from '../../engine/fields.js';
import type { ColumnSummary, Roles } from '../../engine/types.js';
import { PLAIN_LOOK, type Look } from './look.js';

const QUESTION_NAME = /^(questions?|q|frage|pregunta|pergunta|質問|السؤال)$/i;
const ANSWER_NAME = /^(answers?|a|antwort|réponse|respuesta|resposta|回答|الجواب|الإجابة)$/i;
const CONTACT_NAME = /e-?mail|phone|mobile|\btel/i;
/** As an event's, which is the first thing that a visitor asks. */
const START_NAME = /start|begin|when|^(date|datum|fecha)$/i;
/** Enough to tell how long a column's values are. */
const SAMPLE_SIZE = 50;
/** With fewer records than this, all are in view and there is nothing to narrow down. */
const MIN_RECORDS_TO_FILTER = 8;
/** A value longer than this does not fit a table's cell. */
const MAX_CELL_LENGTH = 40;
const MIN_COLUMNS = 3;
const MAX_COLUMNS = 5;

/** A column with its first values. */
type Column = ColumnSummary & { texts: string[] };

const lengthOf = ({ texts }: Column): number => texts.join('').length / (texts.length || 1);
const mostlyAsks = ({ texts }: Column): boolean =>
  texts.filter((text) => /[?？؟]\s*$/.test(text)).length * 2 > texts.length;

const namesOf = (columns: (ColumnSummary | undefined)[]): string[] => [
  ...new Set(columns.flatMap((column) => column?.name ?? [])),
];

export const hasPositions = (columns: ColumnSummary[]): boolean => columns.some(({ kind }) => kind === 'place');

function faqLook(columns: Column[], isLong: boolean): Look | undefined {
  const question = columns.find(({ name }) => QUESTION_NAME.test(name)) ?? columns.find(mostlyAsks);
  const others = columns.filter((column) => column !== question);
  const answer =
    others.find(({ name }) => ANSWER_NAME.test(name)) ?? [...others].sort((a, b) => lengthOf(b) - lengthOf(a))[0];
  if (!question || !answer) return undefined;
  const topics = isLong ? namesOf(groupingsIn(others.filter((column) => column !== answer))) : [];
  const faq = { layout: 'faq', title: question.name, description: answer.name } as const;
  return { ...PLAIN_LOOK, ...faq, filters: topics.slice(0, 1), showAll: true };
}

/**
 * A finished look: an FAQ for questions, a grid for pictures, a table for short cells, or a list. The summaries are of
 * all the data, and `records` need be only its first.
 */
export function proposeLook(summaries: ColumnSummary[], roles: Roles, records: readonly unknown[]): Look {
  const sample = records.slice(0, SAMPLE_SIZE);
  const columns = summaries
    .filter(({ filled }) => filled)
    .map((column) => ({ ...column, texts: sample.flatMap((record) => fieldTexts(record, column.name)) }));
  const isLong = records.length >= MIN_RECORDS_TO_FILTER;
  const faq = faqLook(columns, isLong);
  if (faq) return faq;

  const look: Look = {
    ...PLAIN_LOOK,
    ...(isLong && { filters: proposeFilters(columns), sorts: proposeSorts(columns) }),
    ...(hasPositions(columns) && { near: true }),
    showAll: true,
  };
  const inRow = [roles.title, roles.link, roles.image];
  const telling = columns.filter((column) => isTelling(column) && column.filled >= 0.5 && !inRow.includes(column.name));
  const contacts = columns.filter(({ name, texts }) => CONTACT_NAME.test(name) && /@|\d{3}/.test(`${texts}`));
  const price = telling.find(({ answers }) => answers === 'price');
  const date = telling.find(({ name, answers }) => answers === 'date' && START_NAME.test(name));
  const grouping = groupingsIn(telling).find(({ name }) => name === look.filters[0] && name !== roles.description);
  const details = namesOf([price, date, grouping, ...contacts]);
  if (columns.some(({ name, filled }) => name === roles.image && filled >= 0.5))
    return { ...look, layout: 'grid', details };

  const cells = columns.filter((column) => telling.includes(column) || contacts.includes(column));
  if (cells.length < MIN_COLUMNS || cells.some((column) => lengthOf(column) > MAX_CELL_LENGTH)) {
    // With no price to hide, saying "no details" would change nothing, and cost a plain list an add-on.
    return details.length || roles.price ? { ...look, details } : look;
  }
  // The columns keep the sheet's order. If some must go, the price and the contacts stay.
  const kept = [...new Set([...details, ...namesOf(cells)])].slice(0, MAX_COLUMNS);
  return { ...look, layout: 'table', description: '', details: namesOf(cells).filter((name) => kept.includes(name)) };
}
