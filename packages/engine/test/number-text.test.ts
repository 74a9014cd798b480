import fc from 'fast-check'
import { expect, test } from 'vitest'
import { javaDoubleText, numberText } from '../src/math/number-text.ts'

test.each([
  [0, '0.0'],
  [-0, '-0.0'],
  [100, '100.0'],
  [0.001, '0.001'],
  [-0.0001, '-1.0E-4'],
  [9999999.5, '9999999.5'],
  [12345678.5, '1.23456785E7'],
  [2 ** 60, '1.15292150460684698E18'],
  [1e23, '9.999999999999999E22'],
  [2e23, '1.9999999999999998E23'],
  [2.7504381338434084e25, '2.7504381338434083E25'],
  [2 ** -44, '5.6843418860808015E-14'],
  [33517 / 2 ** 25, '9.988844394683838E-4'],
  [Number.MIN_VALUE, '4.9E-324'],
  [Number.MAX_VALUE, '1.7976931348623157E308'],
])('Java 17 writes %d as %s', (x, text) => {
  expect(javaDoubleText(x)).toBe(text)
})

test('NetLogo writes whole numbers up to 2^53 without a point', () => {
  expect([-0, -3, 2 ** 53, 1e16, 0.5].map(numberText)).toEqual(['0', '-3', '9007199254740992', '1.0E16', '0.5'])
})

test('the text reads back as the same number', () => {
  fc.assert(
    fc.property(fc.double(), (x) => Object.is(Number(javaDoubleText(x)), x)),
    { seed: 1, numRuns: 5000 },
  )
})
