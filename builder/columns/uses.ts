import { detectFields } from '../../src/engine/columns/detect.js';
import { detectRoles } from '../../src/engine/columns/roles.js';
import { findField, listFields } from '../../src/engine/fields.js';
import type { Roles, Settings } from '../../src/engine/types.js';
import { PLAIN_LOOK, type Look } from '../../src/tuning/look/look.js';
import { proposeLook } from '../../src/tuning/look/propose.js';
import { SAMPLE_SIZE } from '../../src/tuning/look/survey.js';
import { namedColumns, type Use } from '../../src/tuning/named-columns.js';

/** What a search makes of some records when it is told nothing. */
export interface Detected {
  columns: string[];
  searched: string[];
  roles: Roles;
}

export function detect(records: unknown[]): Detected {
  const columns = listFields(records);
  const searched = detectFields(records);
  return { columns, searched, roles: detectRoles(records, searched) };
}

export const suitingLook = (records: unknown[]): Look =>
  proposeLook(records.slice(0, SAMPLE_SIZE), detect(records).roles);

/** What the search does with each column that it uses. */
export function usesOf(
  { columns, searched, roles }: Detected,
  settings: Settings,
  look = PLAIN_LOOK,
): Map<string, Set<Use>> {
  const { title = roles.title, description = roles.description, image = roles.image, link = roles.link } = look;
  const details = look.details ?? (roles.price ? [roles.price] : []);
  const named = namedColumns({
    draft: { idField: findField('id', columns), fields: searched, ...settings },
    look: { ...look, title, description, image, link, details },
  });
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
  kind: 'its kind',
};

export const describeUses = (uses: Set<Use> = new Set()): string[] =>
  Object.entries(USE_NAMES).flatMap(([use, name]) => (uses.has(use as Use) ? name : []));
