import type { Summary } from '../../backends/backend.js';
import { findField } from '../../engine/fields.js';
import type { Request } from '../../hub/search.js';
import { isBounds, tickedIn, type Bounds } from '../filter/refinement.js';

type Pair = [name: string, value: string];

/** Our server lists no more at once. */
const MAX_SHOWN = 1000;
/** A number, with or without its sign or unit; a date or a time; today. */
const BOUND = /^(\W{0,2}\d[\d.,:TZ -]*\D{0,4}|today([+-]\d+)?)$/;
const PART = /^\.(?:(sort|show)$|(is|min|max)\.([^]+))/;

const isOurs = (name: string, param: string): boolean =>
  name.startsWith(param) && (name === param || PART.test(name.slice(param.length)));

/** A request as parameters: `q=mug&q.is.Glaze=Ink&q.max.Price=30&q.sort=-Price&q.show=24`. */
export function toParameters({ query, filters = {}, sort, limit }: Request, param: string): Pair[] {
  const pairs: Pair[] = query ? [[param, query]] : [];
  for (const [field, filter] of Object.entries(filters)) {
    for (const value of tickedIn(filter)) pairs.push([`${param}.is.${field}`, value]);
    for (const [end, bound] of Object.entries(isBounds(filter) ? filter : {}))
      pairs.push([`${param}.${end}.${field}`, `${bound}`]);
  }
  if (sort != null) pairs.push([`${param}.sort`, sort]);
  if (limit) pairs.push([`${param}.show`, `${limit}`]);
  return pairs;
}

export const ownParameters = (param: string): Pair[] =>
  [...new URLSearchParams(location.search)].filter(([name]) => isOurs(name, param));

/** Links outlive the data that they were made for, so whatever no longer makes sense is left out. */
export function toRefinement(pairs: Pair[], param: string, { allFields }: Summary): Omit<Request, 'query'> {
  const filters = new Map<string, string[] | Bounds>();
  let sort: string | undefined;
  let limit: number | undefined;
  for (const [name, value] of pairs) {
    const [, setting, test, written] = PART.exec(name.slice(param.length)) ?? [];
    if (setting === 'sort' && (!value || findField(value.replace(/^-/, ''), allFields))) sort = value;
    if (setting === 'show' && /^[1-9]\d*$/.test(value)) limit = Math.min(+value, MAX_SHOWN);
    const field = written && value && findField(written, allFields);
    if (!field) continue;
    const earlier = filters.get(field);
    if (test === 'is') filters.set(field, [...tickedIn(earlier), value]);
    else if (BOUND.test(value))
      filters.set(field, { ...(isBounds(earlier) && earlier), [test]: Number.isFinite(+value) ? +value : value });
  }
  return { filters: filters.size ? Object.fromEntries(filters) : undefined, sort, limit };
}

/** The page's address with these in place of our parameters. The others stay just as they were written. */
export function addressWith(pairs: Pair[], param: string): URL {
  const url = new URL(location.href);
  const others = url.search
    .slice(1)
    .split('&')
    .filter((piece) => !isOurs([...new URLSearchParams(piece).keys()][0] ?? param, param));
  url.search = [...others, `${new URLSearchParams(pairs)}`].filter(Boolean).join('&');
  return url;
}
