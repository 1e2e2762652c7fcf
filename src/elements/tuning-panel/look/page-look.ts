import type { Search } from '../../../hub/search.js';
import { isColour, LAYOUTS, type Look } from '../../../tuning/look/look.js';
import { fieldList } from '../../field-list.js';
import type { FuzzyFilter } from '../../filter/filter.js';
import type { FuzzyResults } from '../../results/results.js';
import type { FuzzySort } from '../../sort/sort.js';

/** The accent that a tag around the box sets by itself. One from the site's style sheets needs no copying. */
function accentOf(box: Element | undefined): string | undefined {
  const accent = box
    ?.closest<HTMLElement>('[style*="--fuzzy-accent"]')
    ?.style.getPropertyValue('--fuzzy-accent')
    .trim();
  return isColour(accent) ? accent : undefined;
}

/** The look that the page's own tags give. An empty name among the filters or sorts stands for those that are detected. */
export function pageLook(search: Search): Look {
  const list = search.find('fuzzy-results') as FuzzyResults | undefined;
  const sort = search.find('fuzzy-sort') as FuzzySort | undefined;
  const filters = [...search.members].filter(({ localName }) => localName === 'fuzzy-filter') as FuzzyFilter[];
  const named = (text?: string): string[] => fieldList(text ?? '', search.summary?.allFields ?? []);
  const namedOrDetected = (text?: string): string[] => (text?.trim() ? named(text) : ['']);
  const labels = filters.flatMap(({ field, label }) =>
    label && named(field).length === 1 ? [[named(field)[0], label]] : [],
  );
  return {
    place: search.find('fuzzy-dialog') ? 'dialog' : list?.popup ? 'popup' : 'page',
    layout: LAYOUTS.find((layout) => layout === list?.layout?.trim().toLowerCase()) ?? 'list',
    title: list?.titleField ?? undefined,
    description: list?.descriptionField ?? undefined,
    image: list?.imageField ?? undefined,
    link: list?.linkField ?? undefined,
    details: list?.detailFields == null ? undefined : named(list.detailFields),
    filters: filters.flatMap(({ field }) => namedOrDetected(field)),
    labels: labels.length ? Object.fromEntries(labels) : undefined,
    sorts: sort ? namedOrDetected(sort.fields) : [],
    near: sort?.hasAttribute('near') || undefined,
    accent: accentOf(search.find('fuzzy-search')),
    showAll: !!list?.showAll,
  };
}
