import type { SearchIndex } from '../../../engine/search-index.js';
import { indexingKey, SNAPSHOT_VERSION, snapshotOf, type Snapshot } from '../../../engine/snapshot.js';
import type { Settings } from '../../../engine/types.js';
import { VERSION } from '../../../version.js';
import type { Input } from '../protocol.js';
import { read, write } from '../store.js';

/** The settings that shape a word index. None if letters are matched, or functions shape it, which do not compare. */
const shapeOf = (settings: Settings): string | undefined =>
  settings.accessors || settings.splitWords || settings.matching === 'letters' ? undefined : indexingKey(settings);

/** Makes an index with the words of the last one, or of an earlier visit's, where the same settings shaped them. */
export async function withSavedWords(
  create: (snapshot?: Snapshot) => SearchIndex,
  settings: Settings,
  from: Input | SearchIndex,
): Promise<SearchIndex> {
  const restored = (snapshot: Snapshot): SearchIndex | undefined => {
    try {
      return create(snapshot);
    } catch {
      // A snapshot that is damaged, or of fewer records, costs only a rebuild.
    }
  };
  const shape = shapeOf(settings);
  if (shape && 'settings' in from) return (shapeOf(from.settings) === shape && restored(snapshotOf(from))) || create();
  if (!shape || !('url' in from) || !from.hash) return create();

  // A source has one entry for each shape. Another release may read other records from the same bytes.
  const key = `${from.url} ${shape}`;
  const stamp = [VERSION, SNAPSHOT_VERSION, from.encoding, from.hash].join();
  const entry = (await read(key)) as { stamp: string; snapshot: Snapshot } | undefined;
  const saved = entry?.stamp === stamp && restored(entry.snapshot);
  const index = saved || create();
  if (!saved) void write(key, { stamp, snapshot: snapshotOf(index) });
  return index;
}
