import {
  describeValue,
  fail,
  reporter,
  type AnonymousProcedure,
  type Context,
  type ExtensionPrimitives,
  type Value,
} from '@bale/engine/extension'
import { Matrix } from 'ml-matrix'
import { cellsOf, sizeText, wrap } from './logo-matrix.ts'

type Operand = Matrix | number
type Operation = (a: Operand, b: Operand) => Operand

// Those of the core's `+` and `*`.
const SUM_PRECEDENCE = 7
const PRODUCT_PRECEDENCE = 8

function build({ rows, columns }: Matrix, cellAt: (row: number, column: number) => number): Matrix {
  const cells = new Matrix(rows, columns)
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) cells.set(row, column, cellAt(row, column))
  }
  return cells
}

function cellByCell(combine: (a: number, b: number) => number): Operation {
  return (a, b) => {
    if (typeof a === 'number')
      return typeof b === 'number' ? combine(a, b) : build(b, (row, column) => combine(a, b.get(row, column)))
    if (typeof b === 'number') return build(a, (row, column) => combine(a.get(row, column), b))
    if (sizeText(a) !== sizeText(b))
      fail(`The matrices must have the same dimensions: ${sizeText(a)} vs. ${sizeText(b)}`)
    return build(a, (row, column) => combine(a.get(row, column), b.get(row, column)))
  }
}

const plus = cellByCell((a, b) => a + b)
const minus = cellByCell((a, b) => a - b)
const timesCellByCell = cellByCell((a, b) => a * b)

const times: Operation = (a, b) => {
  if (typeof a === 'number' || typeof b === 'number') return timesCellByCell(a, b)
  return a.columns === b.rows ? a.mmul(b) : fail('Matrix inner dimensions must agree.')
}

function folding(operation: Operation): (context: Context, ...inputs: Value[]) => Value {
  return (context, ...inputs) => {
    const result = inputs
      .map((input): Operand => (typeof input === 'number' ? input : cellsOf(input)))
      .reduce(operation)
    if (typeof result === 'number') fail('You must supply at least one matrix as an input.')
    return wrap(context, inputs.length === 1 ? result.clone() : result)
  }
}

function map(context: Context, body: AnonymousProcedure<Value>, ...matrices: Value[]): Value {
  if (body.inputCount > matrices.length)
    fail(`Task expected ${body.inputCount} matrix inputs but only got ${matrices.length}.`)
  const all = matrices.map(cellsOf)
  const odd = all.find((cells) => sizeText(cells) !== sizeText(all[0]))
  // The misspelling is NetLogo's.
  if (odd)
    fail(
      `All matrices must have the same dimmensions: the first was ${sizeText(all[0])} and another was ${sizeText(odd)}.`,
    )
  const cellAt = (row: number, column: number): number => {
    const result = context.run(
      body,
      all.map((cells) => cells.get(row, column)),
    )
    return typeof result === 'number'
      ? result
      : fail(`A matrix holds only numbers, and the reporter gave ${describeValue(result)}.`)
  }
  return wrap(context, build(all[0], cellAt))
}

const MANY = { inputs: 'any any*', defaultArity: 2, returns: 'any' }
const INFIX = { left: 'any', inputs: 'any', returns: 'any' }
const WITH_NUMBER = { inputs: 'any number', returns: 'any' }

export const arithmeticPrimitives: ExtensionPrimitives = {
  plus: reporter(
    { ...MANY, about: 'The sum of matrices and numbers. A number is added to every cell.' },
    folding(plus),
  ),
  minus: reporter({ ...MANY, about: 'The first matrix or number less the others.' }, folding(minus)),
  times: reporter({ ...MANY, about: 'The matrix product of matrices and numbers.' }, folding(times)),
  'times-element-wise': reporter(
    { ...MANY, about: 'The product of matrices and numbers, cell by cell.' },
    folding(timesCellByCell),
  ),
  '+': reporter(
    { ...INFIX, precedence: SUM_PRECEDENCE, about: 'matrix:plus, written between its inputs.' },
    folding(plus),
  ),
  '-': reporter(
    { ...INFIX, precedence: SUM_PRECEDENCE, about: 'matrix:minus, written between its inputs.' },
    folding(minus),
  ),
  '*': reporter(
    { ...INFIX, precedence: PRODUCT_PRECEDENCE, about: 'matrix:times, written between its inputs.' },
    folding(times),
  ),
  'plus-scalar': reporter({ ...WITH_NUMBER, about: 'The matrix with a number added to every cell.' }, folding(plus)),
  'times-scalar': reporter(
    { ...WITH_NUMBER, about: 'The matrix with every cell multiplied by a number.' },
    folding(times),
  ),
  map: reporter(
    {
      inputs: 'anon-reporter any any*',
      defaultArity: 2,
      returns: 'any',
      about: 'A matrix of what the reporter gives for each cell of one or more matrices.',
    },
    map,
  ),
}
