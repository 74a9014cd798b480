import { fail, reporter, type ExtensionPrimitive, type ExtensionPrimitives, type Value } from '@bale/engine/extension'
import {
  EigenvalueDecomposition,
  LuDecomposition,
  Matrix,
  QrDecomposition,
  SingularValueDecomposition,
} from 'ml-matrix'
import { cellsOf, finite, wrap } from './logo-matrix.ts'

// The library's decompositions follow JAMA's, as NetLogo's do, so even the last digits agree.

/** Exact where `left` is square, and otherwise by least squares. */
export function solve(left: Matrix, right: Matrix): Matrix {
  if (left.rows !== right.rows) fail('Matrix row dimensions must agree.')
  if (left.isSquare()) {
    const lu = new LuDecomposition(left)
    return lu.isSingular() ? fail('Matrix is singular.') : lu.solve(right)
  }
  const qr = left.rows > left.columns ? new QrDecomposition(left) : null
  return qr?.isFullRank() ? qr.solve(right) : fail('Matrix is rank deficient.')
}

/** The iterative methods would never end on a cell that is not a number. */
function finiteCells(matrix: Value): Matrix {
  const cells = cellsOf(matrix)
  for (const cell of cells.to1DArray()) finite(cell)
  return cells
}

function square(cells: Matrix): Matrix {
  return cells.isSquare() ? cells : fail('Matrix must be square.')
}

const eigen = (matrix: Value): EigenvalueDecomposition => new EigenvalueDecomposition(square(finiteCells(matrix)))
const singular = (matrix: Value): SingularValueDecomposition =>
  new SingularValueDecomposition(finiteCells(matrix), { autoTranspose: true })

function measure(about: string, of: (matrix: Value) => number): ExtensionPrimitive {
  return reporter({ inputs: 'any', returns: 'number', about }, (_, matrix: Value) => finite(of(matrix)))
}

function derived(about: string, of: (matrix: Value) => Matrix): ExtensionPrimitive {
  return reporter({ inputs: 'any', returns: 'any', about }, (context, matrix: Value) => wrap(context, of(matrix)))
}

export const algebraPrimitives: ExtensionPrimitives = {
  det: measure('The determinant.', (matrix) => new LuDecomposition(square(cellsOf(matrix))).determinant),
  rank: measure('The number of independent rows, within rounding.', (matrix) => singular(matrix).rank),
  cond: measure('The largest singular value over the smallest.', (matrix) => singular(matrix).condition),
  trace: measure('The sum of the diagonal.', (matrix) => cellsOf(matrix).trace()),
  transpose: derived('The matrix with its rows as columns.', (matrix) => cellsOf(matrix).transpose()),
  inverse: derived('The inverse. A matrix that has none is an error.', (matrix) =>
    solve(cellsOf(matrix), Matrix.eye(cellsOf(matrix).rows)),
  ),
  eigenvectors: derived('A matrix with an eigenvector in each column.', (matrix) => eigen(matrix).eigenvectorMatrix),
  'real-eigenvalues': reporter(
    { inputs: 'any', returns: 'list', about: 'The real parts of the eigenvalues.' },
    (_, matrix: Value) => eigen(matrix).realEigenvalues.map(finite),
  ),
  'imaginary-eigenvalues': reporter(
    { inputs: 'any', returns: 'list', about: 'The imaginary parts of the eigenvalues.' },
    (_, matrix: Value) => eigen(matrix).imaginaryEigenvalues.map(finite),
  ),
  solve: reporter(
    {
      inputs: 'any any',
      returns: 'any',
      about: 'The matrix by which the first must be multiplied to give the second, or to come closest.',
    },
    (context, left: Value, right: Value) => wrap(context, solve(cellsOf(left), cellsOf(right))),
  ),
}
