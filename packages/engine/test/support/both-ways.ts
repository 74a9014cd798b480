import { expect } from 'vitest'
import { failureOf, open } from './open.ts'
import { randomProgram } from './random-program.ts'

function outcome({ code, later }, optimize) {
  let model
  const refusal = failureOf(() => (model = open(code, { optimize })))
  if (refusal) return { failures: later.map(() => refusal) }
  const failures = later.map(([commands, agentKind]) => failureOf(() => model.run(commands, agentKind)))
  return { failures, printed: model.printed.join(''), world: model.world() }
}

/** Runs the programs of some seeds with and without the optimizer. */
export function expectSameBothWays(firstSeed, count) {
  const failures = []
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const program = randomProgram(seed)
    const plain = outcome(program, false)
    expect(outcome(program, true), `seed ${seed}:\n${program.code}\n${program.later.join('\n')}`).toEqual(plain)
    failures.push(...plain.failures)
  }
  // The comparison is worth something only if most code runs, and some of it fails.
  const share = (test) => failures.filter(test).length / failures.length
  expect(share((failure) => failure === null)).toBeGreaterThan(0.5)
  expect(share((failure) => failure?.includes('error while'))).toBeGreaterThan(0.02)
}
