import * as format from '../../src/semantic/table/format.js';
import { addTo, similarity, type Vector } from '../../src/semantic/vectors.js';
import type { Piece } from '../../src/semantic/table/table.js';

const { DIMENSIONS, HEAD_BYTES, LEVELS, LIKENESS_STEPS, PLANE_BYTES, WEIGHT_STEPS } = format;
/** What one digit can say. */
const MOST_SHARED_LETTERS = 9;

interface Row {
  parent: number;
  likenessStep: number;
  signs: Uint8Array;
  /** What a reader will make of it. */
  direction: Vector;
}

function signsOf(remainder: Vector, spread: number, planes: number): Uint8Array {
  const signs = new Uint8Array(planes * PLANE_BYTES);
  LEVELS[planes].forEach((level, plane) => {
    for (let at = 0; at < DIMENSIONS; at++) {
      if (remainder[at] > 0) signs[plane * PLANE_BYTES + (at >> 3)] |= 1 << (at & 7);
      remainder[at] -= (remainder[at] > 0 ? level : -level) * spread;
    }
  });
  return signs;
}

/** The parent is the likest of the `earlier` pieces as a reader will have them, so that errors do not pile up. */
function rowOf(direction: Vector, earlier: Row[], planes: number): Row {
  let [parent, greatest] = [0, 0];
  earlier.forEach((row, at) => {
    const likeness = similarity(direction, row.direction);
    if (likeness > greatest) [parent, greatest] = [at, likeness];
  });
  const likenessStep = Math.min(Math.round(greatest * LIKENESS_STEPS), LIKENESS_STEPS - 1);
  const likeness = likenessStep / LIKENESS_STEPS;
  const from = earlier[parent]?.direction;
  const remainder = from ? addTo(direction.slice(), from, -likeness) : direction.slice();
  const signs = signsOf(remainder, format.spreadOf(likeness), planes);
  return { parent, likenessStep, signs, direction: format.directionOf(signs, likeness, from) };
}

function weightStepOf(weight: number): number {
  const gaps = Array.from({ length: WEIGHT_STEPS }, (_, step) => Math.abs(Math.log(format.weightAt(step) / weight)));
  return gaps.indexOf(Math.min(...gaps));
}

function frontCoded(piece: string, before = ''): string {
  let shared = 0;
  while (shared < Math.min(MOST_SHARED_LETTERS, piece.length - 1) && piece[shared] === before[shared]) shared++;
  return shared + piece.slice(shared);
}

/** `pieces` and `table` come commonest first. The first `common` get two bits for each dimension. */
export function pack(pieces: string[], table: Piece[], common: number): format.PackedTable {
  const rows: Row[] = [];
  table.forEach(({ direction }, at) => rows.push(rowOf(direction, rows, at < common ? 2 : 1)));
  // In alphabetical order they share their first letters.
  const order = [...pieces.keys()].sort((a, b) => +(a >= common) - +(b >= common) || (pieces[a] < pieces[b] ? -1 : 1));
  const places = new Map(order.map((piece, place) => [piece, place]));
  const bytes = order.flatMap((piece) => {
    const { parent, likenessStep, signs } = rows[piece];
    const head = Buffer.alloc(HEAD_BYTES);
    const number = (places.get(parent)! * LIKENESS_STEPS + likenessStep) * WEIGHT_STEPS;
    head.writeUIntBE(number + weightStepOf(table[piece].weight), 0, HEAD_BYTES);
    return [head, signs];
  });
  return {
    version: 1,
    pieces: order.map((piece, place) => frontCoded(pieces[piece], pieces[order[place - 1]])).join(''),
    common,
    rows: Buffer.concat(bytes).toString('base64'),
  };
}
