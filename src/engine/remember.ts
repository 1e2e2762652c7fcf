const MOST_REMEMBERED = 64;
const memories = new WeakMap<object, Map<string, unknown>>();

/** The result of `compute`, kept for as long as `owner` lives or until its memory is full and starts over. */
export function remember<Result>(owner: object, key: string, compute: () => Result): Result {
  let memory = memories.get(owner);
  const known = memory?.get(key);
  if (known !== undefined) return known as Result;
  if (!memory || memory.size >= MOST_REMEMBERED) memories.set(owner, (memory = new Map<string, unknown>()));
  const result = compute();
  memory.set(key, result);
  return result;
}
