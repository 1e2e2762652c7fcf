import { parseCsv } from '../data/csv.js';
import { decodeText } from '../data/decode.js';
import { isWorkbook } from '../data/fetch-source.js';
import { parseJson } from '../data/json.js';
import type { Row } from '../data/types.js';
import { FuzzyError } from '../engine/errors.js';
import { findField } from '../engine/fields.js';
import type { SynonymRule } from '../engine/types.js';
import { distinctRules, distinctTerms, sidesOf, splitTerms, type RuleSides } from './synonym-rules.js';
import { withoutFence, withoutOpeningComments } from './wrapping.js';

interface SynonymFile {
  synonyms: SynonymRule[];
  /** A sentence for each row that was left out, and for anything else the maker should check. */
  warnings: string[];
}

/** The cell between the sides of a one-way rule. An arrow is read too, but a spreadsheet takes it for a formula. */
const ALSO_FINDS = 'also finds';
const ARROW = /=>|->|→|^also finds$/i;
/** Columns of synonyms, as they are headed in the languages that we have. */
const SYNONYMS =
  /^(s[iy]n[oóô]n[iy]m\p{L}*|alias(es)?|alternatives?|equivalents?|variants?|replacements?|同義語|مرادفات?)[ _]?\d*$/iu;
const WORD_HEADINGS =
  'words?|terms?|keywords?|query|original|also finds|from|to|input|output|means|meaning|same as|(col|column|field)[ _]?\\d|' +
  'wort|begriff|mot|terme|palabra|palavra|t[eé]rmino|termo|単語|كلمة';
const WORDS = new RegExp(`^((search|main|original|related|similar|other)[ _]?)?(${WORD_HEADINGS})[ _]?\\d*$`, 'i');
/** Headings of a file of records. */
const RECORD_HEADING =
  /^(id|sku|name|title|description|price|url|link|image|photo|category|type|brand|date|address|email|question|answer)$/i;
/** A sentence, an address or a price, none of which is anyone's synonym. */
const RECORD_CELL = /^([^\s,;|]+\s+){8}|:\/\/|^\p{Sc}\s?\d/u;
const LAYOUT = 'with the words that mean the same in one row: sofa, couch';
const COMMENT = /^(#|\/\/)(\s|#|$)/;
/** How far down a header may stand, below a title. */
const HEADER_ROWS = 4;
const SPREADSHEET_ERROR = /^#(NAME\?|REF!|VALUE!|N\/A|DIV\/0!|NUM!|ERROR!)$/;

const isHeading = (cell: string): boolean => WORDS.test(cell) || SYNONYMS.test(cell);

/** Whether a spreadsheet or our own reader would take a term for a formula, a number, a list, an arrow or a comment. */
function needsShield(term: string): boolean {
  if (term.startsWith("'") && needsShield(term.slice(1))) return true;
  return /^[\s=+\-@#＝＋－＠]|^\/\/|^[\d\s.,:/%e-]+$/i.test(term) || ARROW.test(term) || splitTerms(term)[0] !== term;
}

/** A leading apostrophe is the spreadsheets' own sign for "this is text". */
const isShielded = (cell: string): boolean => cell.startsWith("'") && needsShield(cell.slice(1));

/** Rows are ragged and have no header to go by, so the delimiter is the strongest one that most rows hold. */
function delimiterOf(text: string): string {
  const lines = text.replace(/"[^"]*"/g, '""').split('\n');
  const filled = lines.filter((line) => /[\t;|,]/.test(line));
  return [...'\t;|'].find((mark) => filled.filter((line) => line.includes(mark)).length * 2 > filled.length) ?? ',';
}

function rowsOf(text: string, warnings: string[]): Row[] {
  const delimiter = delimiterOf(text);
  try {
    return parseCsv(text, delimiter);
  } catch {
    // Line by line, a stray quote costs only its own row.
    return text.split('\n').flatMap((line, at) => {
      try {
        return parseCsv(line, delimiter).map(({ cells }) => ({ number: at + 1, cells }));
      } catch {
        warnings.push(`Row ${at + 1} was left out: it opens a quote (") and never closes it.`);
        return [];
      }
    });
  }
}

/** A row's terms, in a new list after each arrow. */
function splitAtArrows(cells: string[]): string[][] {
  const sides: string[][] = [[]];
  for (const cell of cells) {
    const pieces = isShielded(cell) ? [[cell.slice(1)]] : cell.trim().split(ARROW).map(splitTerms);
    sides.at(-1)!.push(...pieces[0]);
    sides.push(...pieces.slice(1));
  }
  return sides;
}

/** The rule that the sides make, or what is wrong with them. */
function ruleOf(sides: string[][]): SynonymRule | string {
  const [first, second] = sides.map(distinctTerms);
  if (sides.length > 2) return 'it has more than one arrow.';
  if (second) return first.length && second.length ? { from: first, to: second } : 'it needs a word on each side.';
  return first.length > 1 ? first : `${first.length ? `"${first[0]}"` : 'it'} needs a second word that means the same.`;
}

/** All headings; or, since "word, term, phrase" could be synonyms, headings that name synonyms beside other columns. */
function isHeader(cells: string[]): boolean {
  const headings = cells.filter(isHeading);
  return headings.length === cells.length || /s[iy]n[oóô]n[iy]m|\bfrom,to\b/i.test(`${headings}`);
}

/** Whether rows are those of a data file, which is easily picked by mistake. `fields` are the search's own. */
function areRecords(rows: Row[], header: string[], fields: string[]): boolean {
  const named = header.filter((cell) => RECORD_HEADING.test(cell) || findField(cell, fields) !== undefined);
  const prosy = rows.filter(({ cells }) => cells.some((cell) => RECORD_CELL.test(cell)));
  return (named.length > 1 && named.length * 2 >= header.length) || prosy.length * 2 > rows.length;
}

function readRow(cells: string[], arrowAt: number): SynonymRule | string {
  const error = cells.find((cell) => SPREADSHEET_ERROR.test(cell));
  if (error) return `the spreadsheet saved the error ${error} in it.`;
  if (cells.some((cell) => cell.includes('\uFFFD'))) return 'one of its letters is damaged.';
  return ruleOf(splitAtArrows(arrowAt > 0 ? [...cells.slice(0, arrowAt), ALSO_FINDS, ...cells.slice(arrowAt)] : cells));
}

function readTable(text: string, fields: string[], warnings: string[]): [string, SynonymRule | string][] {
  const rows = rowsOf(text, warnings).filter(({ cells }) => !COMMENT.test(cells[0]));
  const filled = rows.slice(0, HEADER_ROWS).map(({ cells }) => cells.map((cell) => cell.trim()).filter(Boolean));
  const first = filled.findIndex((cells) => cells.length > 1);
  const headerAt = first >= 0 && isHeader(filled[first]) ? first : -1;
  if (headerAt < 0 && areRecords(rows, filled[first] ?? [], fields)) {
    warnings.push(
      `This looks like a file of records, so no synonyms were taken from it. Synonyms need a file of their own, ${LAYOUT}`,
    );
    return [];
  }
  if (headerAt < 0 && filled[first]?.some(isHeading)) {
    warnings.push(`Row ${rows[first].number} was read as synonyms. If it is a header, start it with "# ".`);
  }
  const headings = rows[headerAt]?.cells.map((cell) => cell.trim()) ?? [];
  const arrowAt = headings.findIndex((heading) => /^(to|also finds)$/i.test(heading));
  const unknown = headings.filter((heading) => heading && !isHeading(heading));
  // Beside a lone "Synonyms", the column of words may be headed anything.
  const words = headings.filter(isHeading).length < 2 && unknown.find((heading) => !/^(id|#)$/i.test(heading));
  const others = unknown.filter((heading) => heading !== words);
  warnings.push(...others.map((heading) => `The column "${heading}" was left out. To keep it, head it "Synonym".`));

  return rows.slice(headerAt + 1).map(({ number, cells }) => {
    const kept = cells.map((cell, at) => (others.includes(headings[at]) ? '' : cell));
    return [`Row ${number}`, readRow(kept, arrowAt)];
  });
}

function readJsonRule(value: unknown): SynonymRule | string {
  if (typeof value === 'string') return ruleOf(splitAtArrows([value]));
  const { from, to } = (value ?? {}) as Partial<RuleSides>;
  const sides: unknown[][] = Array.isArray(value) ? [value] : [[from].flat(), [to].flat()];
  if (sides.flat().some((term) => typeof term !== 'string' && typeof term !== 'number')) {
    return 'it should look like ["sofa", "couch"] or {"from": "tv", "to": "television"}.';
  }
  return ruleOf(sides.map((terms) => terms.map((term) => `${term}`.trim()).filter(Boolean)));
}

/** A list of rules, settings that hold one, or an object from each word to its synonyms. */
function readJson(text: string): [string, SynonymRule | string][] {
  const parsed = parseJson(text) as { synonyms?: unknown; version?: unknown };
  const value = parsed.synonyms ?? (parsed.version ? [] : parsed);
  if (typeof value !== 'object') throw notSynonyms();
  const rules = Array.isArray(value) ? value : Object.entries(value).map((entry) => entry.flat());
  return rules.map((rule, at) => [`Entry ${at + 1}`, readJsonRule(rule)]);
}

const notSynonyms = (): FuzzyError =>
  new FuzzyError('bad-synonyms', `This is not a file of synonyms. Save it as CSV, ${LAYOUT}`);

/** Reads CSV as any spreadsheet saves it, lines such as `tv => television`, or JSON. Bad rows cost only themselves. */
export function readSynonyms(input: Uint8Array | string, encoding?: string, fields: string[] = []): SynonymFile {
  const warnings: string[] = [];
  if (isWorkbook(input)) throw notSynonyms();
  const text = withoutFence(decodeText(input, encoding, warnings));
  if (/^\s*<(!doctype|html|\?xml)/i.test(text)) throw notSynonyms();

  const json = withoutOpeningComments(text);
  const synonyms: SynonymRule[] = [];
  for (const [place, rule] of /^\s*[[{]/.test(json) ? readJson(json) : readTable(text, fields, warnings)) {
    if (typeof rule === 'string') warnings.push(`${place} was left out: ${rule}`);
    else synonyms.push(rule);
  }
  if (!synonyms.length && !warnings.length) warnings.push('The file holds no synonyms.');
  return { synonyms: distinctRules(synonyms), warnings };
}

function writeCell(term: string): string {
  const text = needsShield(term) ? `'${term}` : term;
  return /[",;|\t\r\n]|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** CSV that Excel opens as UTF-8 text and never as formulas, and that `readSynonyms` reads back unchanged. */
export function writeSynonyms(rules: SynonymRule[]): string {
  const rows = rules
    .map(sidesOf)
    .map(({ from, to }) => [...from.map(writeCell), ...(from.length ? [ALSO_FINDS] : []), ...to.map(writeCell)]);
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 2);
  const header = Array.from({ length: width }, (_, at) => (at ? `Synonym ${at}` : 'Word'));
  const lines = [header, ...rows].map((row) => header.map((_, at) => row[at] ?? '').join(','));
  return `\uFEFF${lines.join('\r\n')}\r\n`;
}
