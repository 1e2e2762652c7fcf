import { loadAddon } from '../loader/load.js';
import type { Settings } from '../engine/types.js';
import type { PageSettings, SearchOptions } from './options.js';

/** The page's own settings. A file that cannot be read is reported, and the search carries on without it. */
export async function gatherSettings(
  { config, settings }: SearchOptions,
  report: (error: unknown) => void,
): Promise<{ settings: Settings; warnings: string[] }> {
  const warnings: string[] = [];
  /** A value that is still text is a URL, a spreadsheet's cells or broken JSON. */
  const read = async (value: unknown, reader: 'readConfig' | 'readSynonymSource'): Promise<unknown> =>
    typeof value === 'string'
      ? loadAddon('files')
          .then<unknown>((addon) => addon[reader](value, warnings))
          .catch(report)
      : value;
  const merged = { ...((await read(config, 'readConfig')) as PageSettings), ...settings };
  if (merged.synonyms) merged.synonyms = ((await read(merged.synonyms, 'readSynonymSource')) as []) ?? [];
  return { settings: merged as Settings, warnings };
}
