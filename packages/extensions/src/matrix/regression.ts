import {
  fail,
  reporter,
  strictMath,
  type ExtensionPrimitive,
  type ExtensionPrimitives,
  type List,
  type Value,
} from '@bale/engine/extension'
import { Matrix } from 'ml-matrix'
import { solve } from './algebra.ts'
import { cellsOf, finite, numbersIn } from './logo-matrix.ts'

const { exp, log, pow } = strictMath

interface Fit {
  /** The constant first. */
  coefficients: number[]
  explained: number
  totalSquares: number
  residualSquares: number
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)
const sumOfSquares = (values: number[]): number => sum(values.map((value) => value * value))

/** Ordinary least squares of the first column on the others. */
function fit(data: Matrix): Fit {
  const observed = data.getColumn(0)
  const design = data.clone().setColumn(
    0,
    observed.map(() => 1),
  )
  const solution = solve(design, Matrix.columnVector(observed))
  const fitted = design.mmul(solution).getColumn(0)
  const mean = sum(observed) / observed.length
  const totalSquares = sumOfSquares(observed.map((value) => value - mean))
  const residualSquares = sumOfSquares(observed.map((value, index) => fitted[index] - value))
  const explained = totalSquares > 0 ? 1 - residualSquares / totalSquares : 1
  return { coefficients: solution.getColumn(0), explained, totalSquares, residualSquares }
}

interface Trend {
  about: string
  isLogarithmic: boolean
  /** The growth that a single value shows. */
  noGrowth: number
  /** The forecast for `time`, the constant and the growth, from the fitted line. */
  describe: (constant: number, slope: number, time: number) => number[]
}

function forecast({ about, isLogarithmic, noGrowth, describe }: Trend): ExtensionPrimitive {
  return reporter(
    { inputs: 'list', returns: 'list', about: `${about}: [forecast constant growth R²].` },
    (_, list: List) => {
      const values = numbersIn(list)
      if (list.length === 0 || values.length < list.length) fail('The input must be a list of one or more numbers.')
      if (isLogarithmic && values.some((value) => value <= 0))
        fail('All the values in the list must be greater than zero.')
      if (values.length === 1) return [values[0], values[0], noGrowth, 0]
      const { coefficients, explained } = fit(
        new Matrix(values.map((value, time) => [isLogarithmic ? log(value) : value, time])),
      )
      return [...describe(coefficients[0], coefficients[1], values.length), explained].map(finite)
    },
  )
}

export const regressionPrimitives: ExtensionPrimitives = {
  regress: reporter(
    {
      inputs: 'any',
      returns: 'list',
      about: 'Fits the first column to the others: [[constant slopes…] [R² total-squares residual-squares]].',
    },
    (_, matrix: Value) => {
      const data = cellsOf(matrix)
      if (data.columns > data.rows) fail('The system is overdetermined.')
      const { coefficients, explained, totalSquares, residualSquares } = fit(data)
      return [coefficients.map(finite), [explained, totalSquares, residualSquares].map(finite)]
    },
  ),
  'forecast-linear-growth': forecast({
    about: 'The next value, if each step adds the same amount',
    isLogarithmic: false,
    noGrowth: 0,
    describe: (constant, slope, time) => [constant + slope * time, constant, slope],
  }),
  'forecast-compound-growth': forecast({
    about: 'The next value, if each step multiplies by the same factor',
    isLogarithmic: true,
    noGrowth: 1,
    describe: (constant, slope, time) => [exp(constant) * pow(exp(slope), time), exp(constant), exp(slope)],
  }),
  'forecast-continuous-growth': forecast({
    about: 'The next value, if growth is exponential',
    isLogarithmic: true,
    noGrowth: 0,
    describe: (constant, slope, time) => [exp(constant) * exp(slope * time), exp(constant), slope],
  }),
}
