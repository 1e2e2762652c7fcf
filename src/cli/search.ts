import { inLanguage, withSections } from '../data/site/sections.js';
import { detectRoles } from '../engine/columns/roles.js';
import { createIndex } from '../engine/index.js';
import type { Command } from './command.js';
import { formatHits } from './format-hits.js';
import { loadRecords, loadSettings, SETTINGS_FLAGS, SOURCE_FLAGS } from './input.js';
import { printableJson, usesColor } from './terminal.js';

const DEFAULT_WIDTH = 100;

export const search: Command = {
  name: 'search',
  summary: 'Search a file or URL, and print the best hits',
  operands: ['FILE', 'QUERY'],
  flags: { json: { help: 'Print the result as JSON' }, ...SETTINGS_FLAGS, ...SOURCE_FLAGS },
  notes: [
    'FILE is CSV, TSV, JSON, .xlsx, .ics or a feed, the URL of one, of a service or of a sitemap, or - for standard input.',
    'Example: fuzzy-mini-sdk search products.csv "red shrit"',
  ],

  async run([file, query], flags) {
    const settings = await loadSettings(flags);
    const index = createIndex(inLanguage(await loadRecords(file, flags), settings.language), settings);
    const result = withSections(index.search(query));
    if (flags.json) return console.log(printableJson(result));

    const roles = detectRoles(index.records, index.fields);
    const width = process.stdout.columns || DEFAULT_WIDTH;
    console.log(formatHits(query, result, { roles, width, color: usesColor(), offset: settings.offset ?? 0 }));
  },
};
