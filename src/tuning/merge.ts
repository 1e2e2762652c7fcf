type Parts = Record<string, unknown>;

const isObject = (value: unknown): value is Parts => typeof value === 'object' && !!value && !Array.isArray(value);

/** JSON that does not depend on the order of keys. */
export const canonical = (value: unknown): string =>
  JSON.stringify(value ?? null, (_, part) =>
    isObject(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );

export const isSame = (a: unknown, b: unknown): boolean => a === b || canonical(a) === canonical(b);

/** What is left of these once one side has removed them would mean something that neither side wanted. */
const WHOLES = ['fields', 'fieldWeights', 'look', 'beforeReset'];

function mergeLists(base: unknown[], mine: unknown[], theirs: unknown[]): unknown[] {
  const [inBase, inMine, inTheirs] = [base, mine, theirs].map((list) => new Set(list.map(canonical)));
  const merged = mine.filter((element) => inTheirs.has(canonical(element)) || !inBase.has(canonical(element)));
  theirs.forEach((element, at) => {
    if (!inBase.has(canonical(element)) && !inMine.has(canonical(element))) merged.splice(at, 0, element);
  });
  return merged;
}

function mergeObjects(base: Parts, mine: Parts, theirs: Parts): Parts {
  const entries = Object.keys({ ...mine, ...theirs }).map((key) => {
    const isRemoved = WHOLES.includes(key) && base[key] && !mine[key];
    return [key, isRemoved ? undefined : merge(base[key], mine[key], theirs[key])];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Two versions of `base`, with the changes of both. Where they changed the same plain value, `mine` wins. */
export function merge<T>(base: T | undefined, mine: T, theirs: T): T {
  if (isSame(base, theirs)) return mine;
  if (isSame(base, mine)) return theirs;
  if (Array.isArray(theirs)) return mergeLists([base ?? []].flat(), [mine ?? []].flat(), theirs) as T;
  if (isObject(theirs)) return mergeObjects(Object(base), Object(mine), theirs) as T;
  return mine;
}
