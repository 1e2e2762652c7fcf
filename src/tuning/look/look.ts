import type { Tag } from '../embed-code.js';
import { isSame } from '../merge.js';

export const LAYOUTS = ['list', 'grid', 'table', 'faq'] as const;
export const PLACES = ['page', 'popup', 'dialog'] as const;

/** How a search looks. A field that is unset is detected, and one that is empty is left out. */
export interface Look {
  /** Where the results appear. */
  place: (typeof PLACES)[number];
  layout: (typeof LAYOUTS)[number];
  title?: string;
  description?: string;
  image?: string;
  link?: string;
  details?: string[];
  filters: string[];
  /** Headings for filters, by field. */
  labels?: Record<string, string>;
  sorts: string[];
  /** Whether the sort offers "Nearest to me". */
  near?: true;
  /** A CSS colour. */
  accent?: string;
  /** Whether every record is listed until someone types. */
  showAll: boolean;
}

export const PLAIN_LOOK: Look = { place: 'page', layout: 'list', filters: [], sorts: [], showAll: false };

/** It goes into a style attribute, so it may be nothing but a colour. */
export const isColour = (text: unknown): text is string =>
  typeof text === 'string' && /^(#[\da-f]{3,8}|[a-z]+|(rgba?|hsla?|oklch)\((?!.*url)[\w\s.,%/()]+\))$/i.test(text);

/** A look from storage or a file. One that is damaged counts as none. */
export function readLook(stored: unknown): Look | undefined {
  const look = stored as Look | undefined;
  if (!look || !PLACES.includes(look.place) || !LAYOUTS.includes(look.layout)) return undefined;
  const isName = (name: unknown): name is string => typeof name === 'string';
  const one = (name: unknown): string | undefined => (isName(name) ? name : undefined);
  const several = (names: unknown): string[] | undefined => (Array.isArray(names) ? names.filter(isName) : undefined);
  return {
    place: look.place,
    layout: look.layout,
    title: one(look.title),
    description: one(look.description),
    image: one(look.image),
    link: one(look.link),
    details: several(look.details),
    filters: several(look.filters) ?? [],
    labels:
      look.labels && Object.fromEntries(Object.entries(look.labels).filter(([, label]) => typeof label === 'string')),
    sorts: several(look.sorts) ?? [],
    near: look.near === true || undefined,
    accent: isColour(look.accent) ? look.accent : undefined,
    showAll: look.showAll === true,
  };
}

export const sameLook = (a: Look | undefined, b: Look | undefined): boolean => isSame(a, b);

export const rowAttributes = (look: Look): Tag['attributes'] => ({
  'title-field': look.title,
  'description-field': look.description,
  'image-field': look.image,
  'link-field': look.link,
  'detail-fields': look.details?.join(', '),
});

/** Filters stand beside the results where there is room, and above them where there is not. */
const SIDE_BY_SIDE = 'display:flex;flex-wrap:wrap;gap:0 2em';
const SIDE = 'flex:1 1 13em';
const MAIN = 'flex:999 1 22em;min-width:0';

/**
 * The tags that give a search this look. `results` holds whatever else its tag says, and is missing for a list that is
 * filtered in place. Everything that shows or writes a look goes through here, so that a preview is what is published.
 */
export function lookTags(look: Look, box: Tag, results?: Tag): Tag[] {
  const { place, layout, filters, labels, sorts, near, accent } = look;
  const { index } = box.attributes;
  const isOnPage = place === 'page' || !results;
  const list = results && {
    ...results,
    attributes: {
      index,
      ...results.attributes,
      layout: layout !== 'list' && place !== 'popup' && layout,
      ...rowAttributes(look),
      popup: place === 'popup',
      'show-all': look.showAll && place !== 'popup',
    },
  };
  const sort = isOnPage &&
    (sorts.length > 0 || near) && {
      name: 'fuzzy-sort',
      attributes: { index, fields: sorts.join(', ') || undefined, near },
    };
  // A label belongs to a tag with one field.
  const groups = !isOnPage || !filters.length ? [] : labels || filters.includes('') ? filters : [filters.join(', ')];
  const side = groups.map((field) => ({
    name: 'fuzzy-filter',
    attributes: { index, field: field || undefined, label: labels?.[field] },
  }));
  const main: Tag[] = [sort, list].flatMap((tag) => tag || []);
  const wrap = (style: string, children: Tag[]): Tag => ({ name: 'div', attributes: { style }, children });
  const hasSidebar = side.length > 0 && list && (layout === 'grid' || (layout === 'list' && filters.length > 1));
  const below = hasSidebar ? [wrap(SIDE_BY_SIDE, [wrap(SIDE, side), wrap(MAIN, main)])] : [...side, ...main];

  const style = isColour(accent) ? `--fuzzy-accent:${accent}` : undefined;
  // Twelve cards fill their rows at two, three or four across.
  const fillsRows = layout === 'grid' && place !== 'popup' && !`${box.attributes.config}`.includes('"maxResults"');
  // A dialog or a header's box stands on every page, and most visitors never use it.
  const added = { ...(fillsRows && { 'max-results': '12' }), ...(!isOnPage && box.attributes.src && { lazy: true }) };
  const children = [{ ...box, attributes: { ...box.attributes, ...added } }, ...below];
  if (place === 'dialog' && results) return [{ name: 'fuzzy-dialog', attributes: { index, style }, children }];
  return style ? [wrap(style, children)] : children;
}
