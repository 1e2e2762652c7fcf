import type { ColumnKind, ColumnSummary } from '../../engine/types.js';
import { createLocalBackend } from '../../hub/open.js';
import type { Search } from '../../hub/search.js';
import type { Control } from './group.js';
import { askAside, sampleOf } from './refinement.js';

const CONTROLS: Partial<Record<ColumnKind, Control>> = {
  amount: 'number',
  quantity: 'number',
  date: 'date',
  time: 'time',
  'yes/no': 'flag',
  path: 'tree',
};

/** What each column holds. For a backend that does not say, it is judged by the first records. */
export async function columnsOf(search: Search, signal: AbortSignal): Promise<ColumnSummary[]> {
  const { columns } = await askAside(search, '', {}, { describe: true }, signal);
  if (columns) return columns;
  const local = createLocalBackend();
  try {
    await local.load({ data: await sampleOf(search, signal) }, { language: search.allSettings.language });
    return (await local.search('', { describe: true })).columns ?? [];
  } finally {
    local.dispose();
  }
}

export const controlFor = ({ kind }: ColumnSummary): Control => CONTROLS[kind] ?? 'values';
