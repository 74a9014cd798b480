import { expect, test } from 'vitest'
import { open } from './open.ts'

/**
 * A test for each `[code, result]`. The code is a reporter, after any commands and `=>`. It has the globals `a` and
 * `b`. A pattern stands for an error's message.
 */
export function testCases(names, cases, { code = '', ...options } = {}) {
  test.each(cases)('%s', async (source, expected) => {
    const { run, report } = await open(names, `globals [ a b ] ${code}`, options)
    const [reporter, commands = ''] = source.split('=>').reverse()
    const evaluate = () => (run(commands), report(reporter))
    if (expected instanceof RegExp) expect(evaluate).toThrow(expected)
    else expect(evaluate()).toBe(expected)
  })
}
