import { unzipSync } from 'fflate';
import { FuzzyError } from '../../engine/errors.js';
import { MAX_SOURCE_BYTES } from '../../engine/limits.js';
import { numberFormatter, type Formatter } from './number-formats.js';
import { isOn, RichText, scanXml } from './scan-xml.js';

/** A sheet's XML is several times the size of the same cells as CSV. */
const MAX_UNPACKED_BYTES = 4 * MAX_SOURCE_BYTES;
/** Other documents that are zip archives too, by a file that they hold. */
const OTHER_DOCUMENTS: [file: RegExp, kind: string][] = [
  [/^word\//, 'a Word document'],
  [/^ppt\//, 'a PowerPoint presentation'],
  [/^content\.xml$/, 'an OpenDocument file'],
  [/^Index(\/|\.zip)/, 'a Numbers, Pages or Keynote document'],
  [/^xl\/workbook\.bin$/, 'a binary .xlsb workbook'],
];

type Parts = Record<string, Uint8Array | undefined>;

export interface Book {
  sheets: { name: string; isHidden: boolean; xml?: Uint8Array }[];
  /** The texts that cells refer to by number. */
  strings: string[];
  /** For each style that a cell may have. */
  formatters: Formatter[];
}

/** What all the sheets of an .xlsx file share. */
export function openBook(bytes: Uint8Array): Book {
  const parts = unpack(bytes);
  const paths = new Map<string | undefined, string>();
  scanXml(parts['xl/_rels/workbook.xml.rels'], {
    open(_, attribute) {
      const path = attribute('Target')?.replace(/^(\/?xl\/)?/, 'xl/');
      if (path) paths.set(attribute('Id'), path).set(attribute('Type')?.split('/').pop(), path);
    },
  });
  const related = (idOrType?: string): Uint8Array | undefined => parts[paths.get(idOrType) ?? `xl/${idOrType}.xml`];

  const sheets: Book['sheets'] = [];
  let startsIn1904 = false;
  scanXml(parts['xl/workbook.xml'], {
    open(tag, attribute) {
      if (tag === 'workbookPr') startsIn1904 ||= isOn(attribute('date1904'));
      if (tag !== 'sheet') return;
      const isHidden = /hidden/i.test(attribute('state') ?? '');
      sheets.push({ name: attribute('name') ?? '', isHidden, xml: related(attribute('id')) });
    },
  });
  return {
    sheets,
    strings: readStrings(related('sharedStrings')),
    formatters: readFormatters(related('styles'), startsIn1904),
  };
}

function unpack(bytes: Uint8Array): Parts {
  const names: string[] = [];
  let size = 0;
  const parts = unzipSync(bytes, {
    filter({ name, size: packedSize, originalSize }) {
      names.push(name);
      if (!/\.(xml|rels)$/.test(name)) return false;
      if ((size += Math.max(packedSize, originalSize)) > MAX_UNPACKED_BYTES) {
        throw new FuzzyError('too-large', 'The workbook unpacks to over the limit of 256 MB. Save the sheet as CSV.');
      }
      return true;
    },
  });
  if (parts['xl/workbook.xml']) return parts;
  const kind = OTHER_DOCUMENTS.find(([file]) => names.some((name) => file.test(name)))?.[1];
  throw new FuzzyError(
    'bad-file',
    kind
      ? `This is ${kind}. Save its table as CSV or .xlsx.`
      : 'This is a zip archive, not a workbook. Unpack it, and give the CSV or JSON file in it.',
  );
}

function readStrings(xml?: Uint8Array): string[] {
  const strings: string[] = [];
  const richText = new RichText();
  scanXml(xml, {
    open: (tag) => richText.open(tag),
    close: (tag, text) => (tag === 'si' ? strings.push(richText.take()) : richText.close(tag, text)),
  });
  return strings;
}

function readFormatters(xml: Uint8Array | undefined, startsIn1904: boolean): Formatter[] {
  const patterns = new Map<number, string | undefined>();
  const formatters: Formatter[] = [];
  let isInCellStyles = false;
  scanXml(xml, {
    open(tag, attribute) {
      const id = Number(attribute('numFmtId') ?? 0);
      if (tag === 'cellXfs') isInCellStyles = true;
      if (tag === 'numFmt') patterns.set(id, attribute('formatCode'));
      if (tag === 'xf' && isInCellStyles) formatters.push(numberFormatter(id, patterns.get(id), startsIn1904));
    },
    close: (tag) => (isInCellStyles &&= tag !== 'cellXfs'),
  });
  return formatters;
}
