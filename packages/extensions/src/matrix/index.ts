import { defineExtension } from '@bale/engine/extension'
import { algebraPrimitives } from './algebra.ts'
import { arithmeticPrimitives } from './arithmetic.ts'
import { cellPrimitives } from './cells.ts'
import { blank, wrap } from './logo-matrix.ts'
import { regressionPrimitives } from './regression.ts'

export default defineExtension({
  name: 'matrix',
  about: 'Matrices of numbers, linear algebra and regression.',
  emptyObject: (context) => wrap(context, blank(0, 0)),
  primitives: { ...cellPrimitives, ...arithmeticPrimitives, ...algebraPrimitives, ...regressionPrimitives },
})
