import type { Roles } from '../../backends/backend.js';
import { findField } from '../../engine/fields.js';
import { fieldList } from '../field-list.js';
import { isPattern, namesIn } from './hit-reader.js';
import type { FuzzyResults } from './results.js';

/** The parts of a row, with names as the records spell them. One that they lack gives way to the detected field. */
export function rolesOf(host: FuzzyResults): Roles {
  const { roles = {}, allFields = [], fields = [] } = host.search.summary ?? {};
  const read = (name: string | undefined, detected?: string): string | undefined =>
    name == null ? detected : !name || isPattern(name) ? name : (findField(name, allFields) ?? detected);
  const title = read(host.titleField || undefined, roles.title ?? fields[0]);
  const inUse = [title ?? '', ...detailsNamedBy(host)].flatMap(namesIn).map((name) => findField(name, allFields));
  return {
    title,
    heading: roles.heading,
    description: read(host.descriptionField, inUse.includes(roles.description) ? undefined : roles.description),
    link: read(host.linkField, roles.link),
    image: read(host.imageField, roles.image),
  };
}

export const detailsNamedBy = (host: FuzzyResults): string[] =>
  fieldList(host.detailFields ?? '', host.search.summary?.allFields ?? []);
