// Before it is compressed, a piece is a line of JSON and then whole numbers, at seven bits a byte.
const NEW_LINE = 10;
const MORE = 0x80;

export interface Decoded<Head> {
  head: Head;
  numbers: number[];
}

export function encodePiece(head: unknown, numbers: readonly number[]): Uint8Array {
  const line = new TextEncoder().encode(`${JSON.stringify(head)}\n`);
  const bytes = new Uint8Array(line.length + 5 * numbers.length);
  bytes.set(line);
  let end = line.length;
  for (let number of numbers) {
    for (; number >= MORE; number >>>= 7) bytes[end++] = number | MORE;
    bytes[end++] = number;
  }
  return bytes.subarray(0, end);
}

export function decodePiece<Head>(bytes: Uint8Array): Decoded<Head> {
  const lineEnd = bytes.indexOf(NEW_LINE);
  const numbers: number[] = [];
  for (let at = lineEnd + 1, number = 0, shift = 0; at < bytes.length; at++) {
    number |= (bytes[at] & ~MORE) << shift;
    shift += 7;
    if (bytes[at] & MORE) continue;
    numbers.push(number);
    number = shift = 0;
  }
  return { head: JSON.parse(new TextDecoder().decode(bytes.subarray(0, lineEnd))), numbers };
}
