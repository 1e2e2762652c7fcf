import { FuzzyError } from '../engine/errors.js';
import { sampleFields } from '../engine/fields.js';
import { parseCsv } from './csv.js';
import { checkSize, withPlainLineEnds } from './decode.js';
import { JSON_START, plainList } from './json.js';
import { tableRecords } from './table.js';
import type { Files, ParsedRecords, ParseOptions } from './types.js';

const SAMPLE_SIZE = 100;
export const WEB_PAGE = /^\s*<(!doctype )?html/i;
/** Signs of XML, of another encoding, of a binary file, or of text in a Markdown fence or under a comment. */
const NOT_PLAIN = /^(\s*<|"?# |```|\/\/|%PDF|\uFEFF)|[\0\uFFFD]/;

// These are tried on the names of the fields, one to a line.
/** A platform's export, with a field that may mark what its visitors must not see. */
const MAY_HOLD_DRAFTS =
  /^(?=[^]*(status|publi|visib|sicht|draft))[^]*(^(url )?handle(id)?$|collection id|(is|^_)draft|regular.price|non edit|image.link|post.(type|status)|s\.publishedat|documentid| [ck]at[aá]log)/im;
/** The main script knows a title by these, and plain strings have no name. */
const PLAIN_NAME = /^(title|name|question|)$/im;
/** Signs of settings, of a name in two fields, of a site's pages, or of text that passes for a description. */
const UNTIDY_NAME = /status|heading|(last.?|sur|vor)name|.text|.type/i;
/**
 * Tried on a field's name and values, with tabs between: an address under an unusual name, a guarded or rounded
 * number, a colour, a bare domain, an address beside other text, or several pictures.
 */
const UNTIDY_FIELD =
  /^(?!(url|link|image)\t).*?\t(http|\/)|\t(="|\d{16}|#|hsl|rgb|[\w.-]+\.(?!jpg|png)[a-z]{2,3}\b)|[( |,;]http|(jpg|png)[ |,;]/i;

/**
 * The main script's reader. It reads plain CSV and JSON in UTF-8 itself, and waits for `getFiles` for the rest. Where
 * that would only read them better, it does without if it must.
 */
export async function readRecords(
  data: unknown,
  options: ParseOptions,
  getFiles: () => Promise<Files>,
): Promise<ParsedRecords> {
  const plain = readPlainRecords(data, options);
  const samples = sampleFields(plain?.records.slice(0, SAMPLE_SIZE) ?? [], SAMPLE_SIZE);
  const names = [...samples.keys()].join('\n');
  const isUsable = plain && !MAY_HOLD_DRAFTS.test(names);
  const isTidy =
    PLAIN_NAME.test(names) &&
    !UNTIDY_NAME.test(names) &&
    ![...samples].some((field) => UNTIDY_FIELD.test(field.flat().join('\t')));
  if (isUsable && isTidy) return plain;
  const files = await (isUsable ? getFiles().catch(() => {}) : getFiles());
  return files?.toRecords(data, options) ?? plain!;
}

export function readPlainRecords(data: unknown, options: ParseOptions): ParsedRecords | undefined {
  const warnings: string[] = [];
  if (typeof data === 'string' || ArrayBuffer.isView(data)) {
    checkSize((data as string).length);
    const text = typeof data === 'string' ? data.replace(/^\uFEFF/, '') : new TextDecoder().decode(data as Uint8Array);
    if (WEB_PAGE.test(text)) throw webPageError();
    if (options.encoding || NOT_PLAIN.test(text)) return;
    if (!JSON_START.test(text)) {
      const rows = parseCsv(withPlainLineEnds(text));
      const records = tableRecords(rows, warnings);
      // A first row that leaves a column unnamed may be a title.
      const isPlain = rows[2] ? Object.keys(records[0]).length <= rows[0].cells.filter(Boolean).length : rows[1];
      return isPlain ? { records, warnings } : undefined;
    }
    try {
      data = JSON.parse(text);
    } catch {
      return;
    }
  }
  const records = plainList(data);
  return records && { records, warnings };
}

export const webPageError = (): FuzzyError =>
  new FuzzyError('not-data', 'This is a web page, not data. It is probably not shared.');
