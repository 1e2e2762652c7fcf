/** A change to a list. Positions are those before it. */
export interface Splice<T> {
  replace: Map<number, T>;
  remove: Set<number>;
  append: T[];
}

/** Changes a list that holds `valueOf` each item. Copying a long list costs more than all else in a small change. */
export function spliceInPlace<T, V>(list: V[], { replace, remove, append }: Splice<T>, valueOf: (item: T) => V): V[] {
  for (const [position, item] of replace) list[position] = valueOf(item);
  const gaps = [...remove].sort((a, b) => a - b);
  gaps.forEach((gap, earlier) => {
    const end = gaps[earlier + 1] ?? list.length;
    for (let at = gap + 1; at < end; at++) list[at - earlier - 1] = list[at];
  });
  list.length -= gaps.length;
  for (const item of append) list.push(valueOf(item));
  return list;
}

export const spliced = <T>(list: readonly T[], splice: Splice<T>): T[] =>
  spliceInPlace(list.concat(splice.append), { ...splice, append: [] }, (item) => item);

/** Below this many ids, looking for each is quicker than looking up every id of the list. */
const FEW_IDS = 5;

/** Where each of the wanted ids stands, in order. */
export function positionsOf(ids: readonly (string | undefined)[], wanted: string[]): Map<string, number[]> {
  const found = new Map(wanted.map((id) => [id, [] as number[]]));
  if (found.size >= FEW_IDS) ids.forEach((id, position) => found.get(id!)?.push(position));
  else for (const [id, positions] of found) for (let at = -1; (at = ids.indexOf(id, at + 1)) >= 0;) positions.push(at);
  return found;
}
