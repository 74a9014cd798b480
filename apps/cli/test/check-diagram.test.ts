import { openModelFile } from '@bale/engine'
import { encodeText, readModel, writeModel } from '@bale/model'
import { describe, expect, test } from 'vitest'
import { nlogo } from '../../../packages/model/test/fixtures.ts'
import { findProblems } from '../src/check/find-problems.ts'

const variable = (name, expression) => ({ type: 'converter', x: 0, y: 0, name, expression })
const stock = (name, expression) => ({ type: 'stock', x: 0, y: 0, name, expression, allowNegative: true })

describe.each(['nlogo', 'nlogox'])('bale check, in the diagram of a .%s file,', (format) => {
  function check(figures) {
    const text = writeModel({ ...readModel(nlogo({})), systemDynamics: { dt: 1, figures } }, format)
    const opened = openModelFile(encodeText(text), `a.${format}`, { readFile: () => null })
    return findProblems(opened, `a.${format}`).map((problem) => ({
      ...problem,
      marked: text.slice(problem.start, problem.end),
    }))
  }

  test('points at the mistake in each expression, and names its element', () => {
    const problems = check([
      { type: 'rate', from: 1, to: 2, name: 'leak', expression: 'tnk / 2', twoWay: false },
      stock('tank', '  length "<\\""\n + oops1'),
      { type: 'reservoir', x: 0, y: 0 },
      variable('share', '1 + oops2 ; why'),
    ])
    expect(problems.map(({ marked, within }) => `${marked} in ${within}`).sort()).toEqual([
      'oops1 in the stock "tank" of the diagram',
      'oops2 in the variable "share" of the diagram',
      'tnk in the flow "leak" of the diagram',
    ])
    expect(problems.find(({ marked }) => marked === 'tnk').hint).toContain('tank')
  })

  test('points at a name that cannot be declared', () => {
    expect(check([stock('a', '1'), variable('count', 'a + 1')])).toMatchObject([
      { marked: 'count', within: 'the variable "count" of the diagram' },
    ])
  })

  test.each(['(1 + 2', '1 +', '1 2', '1 + 2)', '"open', '1 ]'])('keeps the error of %s inside it', (expression) => {
    const [{ within, marked }] = check([
      variable('before', '1 + 1'),
      variable('v', expression),
      variable('after', '1 + 1'),
    ])
    expect(within).toBe('the variable "v" of the diagram')
    expect(expression).toContain(marked.replace('\\', ''))
  })
})
