import { EigenvalueDecomposition, Matrix, QrDecomposition } from 'ml-matrix';
import { DIMENSIONS } from '../../src/semantic/table/format.js';
import { toUnitLength } from '../../src/semantic/vectors.js';
import type { Piece } from '../../src/semantic/table/table.js';
import { seeded } from './random.js';

/** The axes are chosen for the words that texts are mostly made of. */
const SAMPLE = 8000;

function mainAxes(rows: Matrix): Matrix {
  const { eigenvectorMatrix: axes } = new EigenvalueDecomposition(rows.transpose().mmul(rows), {
    assumeSymmetric: true,
  });
  // They come weakest first.
  return axes.subMatrix(0, axes.rows - 1, axes.columns - DIMENSIONS, axes.columns - 1);
}

/** The table in fewer dimensions, turned at random so that each says as much as another and deserves as many bits. */
export function reduce(table: Piece[]): Piece[] {
  const directions = table.map(({ direction }) => direction);
  const turn = new QrDecomposition(Matrix.rand(DIMENSIONS, DIMENSIONS, { random: seeded(3) }).sub(0.5));
  const rows = new Matrix(directions).mmul(
    mainAxes(new Matrix(directions.slice(0, SAMPLE))).mmul(turn.orthogonalMatrix),
  );
  return rows.to2DArray().map((row, at) => ({
    weight: table[at].weight * Math.hypot(...row),
    direction: toUnitLength(Float32Array.from(row)),
  }));
}
