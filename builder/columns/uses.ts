import { detectWithOwnKeys } from '../../src/engine/columns/own-keys.js';
import { detectRoles } from '../../src/engine/columns/roles.js';
import { summarizeColumns } from '../../src/engine/columns/summary.js';
import { findField, listFields } from '../../src/engine/fields.js';
import type { ColumnSummary, Roles, Settings } from '../../src/engine/types.js';
import { PLAIN_LOOK } from '../../src/tuning/look/look.js';
import { namedColumns, type Use } from '../../src/tuning/named-columns.js';

/** What a search makes of some records. */
export interface Detected {
  columns: string[];
  searched: string[];
  roles: Roles;
  /** What each column holds. That takes every cell, so it is worked out only when asked for. */
  readonly kinds: ColumnSummary[];
}

export function detect(records: unknown[], settings: Settings = {}): Detected {
  const columns = listFields(records);
  const searched = detectWithOwnKeys(records, settings);
  let kinds: ColumnSummary[] | undefined;
  return {
    columns,
    searched,
    roles: detectRoles(records, searched, columns, settings),
    get kinds() {
      return (kinds ??= summarizeColumns(records, settings));
    },
  };
}

/** What the search does with each column that it uses. */
export function usesOf(detected: Detected, settings: Settings, look = PLAIN_LOOK): Map<string, Set<Use>> {
  const { columns, searched, roles } = detected;
  const { title = roles.title, description = roles.description, image = roles.image, link = roles.link } = look;
  const details = look.details ?? (roles.price ? [roles.price] : []);
  const named = namedColumns({
    draft: { idField: findField('id', columns), fields: searched, ...settings, columns: undefined },
    look: { ...look, title, description, image, link, details },
  });
  // A typed town or postcode lists the nearest too.
  for (const { name, kind } of detected.kinds)
    if (kind === 'place') named.set(name, (named.get(name) ?? new Set<Use>()).add('distance'));
  const uses = new Map<string, Set<Use>>();
  for (const [name, its] of named) {
    // A name may be spelled loosely, or stand for all that is nested under it.
    const field = findField(name, columns);
    for (const column of columns.filter((column) => column === field || column.startsWith(`${field}.`)))
      uses.set(column, new Set([...(uses.get(column) ?? []), ...its]));
  }
  return uses;
}

const USE_NAMES: Record<Use, string> = {
  title: 'title',
  description: 'description',
  image: 'picture',
  link: 'link',
  details: 'detail',
  search: 'searching',
  filter: 'filter',
  sort: 'sorting',
  boost: 'lifting results',
  id: 'telling records apart',
  distance: 'distances',
  kind: 'its kind',
};

export const describeUses = (uses: Set<Use> = new Set()): string[] =>
  Object.entries(USE_NAMES).flatMap(([use, name]) => (uses.has(use as Use) ? name : []));
