/** Two FNV-style lanes, 64 bits in all. `crypto.subtle` is missing from pages served without HTTPS. */
export function hashBytes(bytes: Uint8Array): string {
  let first = 1;
  let second = 1;
  for (let i = 0; i < bytes.length; i++) {
    first = Math.imul(first ^ bytes[i], 16777619);
    second = Math.imul(second ^ bytes[i], 1597334677) ^ (second >>> 15);
  }
  return [bytes.length, first, second].join();
}
