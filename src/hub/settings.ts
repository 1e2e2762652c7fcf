import { parseCsv } from '../data/csv.js';
import { withPlainLineEnds } from '../data/decode.js';
import { fetchBytes } from '../data/fetch-source.js';
import { readWith, WORD_CHECKS } from '../engine/word-settings.js';
import { edition } from '../edition.js';
import { synonymRules } from '../engine/synonyms.js';
import type { Settings } from '../engine/types.js';
import { isUrl, type PageSettings, type SearchOptions } from './options.js';

/** As the panel writes it. */
const PLAIN_HEADER = /^word(,synonym[s \d]*)+$/i;
/** Signs of more than terms with commas and an arrow: another header or separator, a lone term, a number such as 1,000. */
const ODD_ROW = /synonym|^(word|term|from)s?,|^[^,=]*$|[;|#\t\0]|->|\d,\d/i;

/** The settings in a `config` or `synonyms` file, if it is JSON or CSV that needs no closer reading. */
export function readPlainFile(text: string, name: 'config' | 'synonyms'): unknown {
  try {
    if (text.includes('\uFFFD')) return;
    if (name === 'config') return JSON.parse(text);
    if (/^\s*[[{]/.test(text)) {
      const value = JSON.parse(text);
      const synonyms = Array.isArray(value)
        ? value
        : (value.synonyms ?? Object.entries(value).map((pair) => pair.flat()));
      return readWith(WORD_CHECKS, { synonyms }).settings.synonyms;
    }
    const rows = parseCsv(withPlainLineEnds(text), ',')
      .map(({ cells }) => `${cells.filter(Boolean)}`.replace(/also finds/gi, '=>'))
      .filter((row, at) => at || !PLAIN_HEADER.test(row));
    if (rows[0] && !rows.some((row) => ODD_ROW.test(row))) return synonymRules({ synonymMap: rows });
  } catch {
    // The closer reading names the fault.
  }
}

/** The page's own settings, unchecked. A file that cannot be read is reported, and the search carries on without it. */
export async function gatherSettings(
  { config, settings }: SearchOptions,
  report: (error: unknown) => void,
  warnings: string[],
): Promise<Settings> {
  /** A value that is still text is a URL, a spreadsheet's cells or broken JSON. */
  const read = async (value: unknown, name: 'config' | 'synonyms'): Promise<unknown> => {
    try {
      if (typeof value !== 'string') return value;
      const bytes = isUrl(value) ? await fetchBytes(value) : new TextEncoder().encode(value);
      return (
        readPlainFile(new TextDecoder().decode(bytes), name) ??
        (await edition.loadAddon('files')).readSettingsFile(bytes, name, warnings)
      );
    } catch (error) {
      report(error);
    }
  };
  const merged = { ...((await read(config, 'config')) as PageSettings), ...settings };
  if (merged.synonyms) merged.synonyms = (await read(merged.synonyms, 'synonyms')) as [];
  return merged as Settings;
}
