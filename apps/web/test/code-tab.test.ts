import { join } from 'node:path'
import { Text, ChangeSet } from '@codemirror/state'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { hasLibrary, LIBRARY } from '../../../packages/model/test/library.ts'
import { withInclude } from '../src/workbench/code/add-include.ts'
import { problemsOf } from '../src/workbench/code/problems.ts'
import { Renaming } from '../src/workbench/code/renaming.ts'
import { fetchExtensions } from '../src/workbench/editor/extensions.ts'
import { ModelCode } from '../src/workbench/editor/model-code.ts'
import { changesBetween } from '../src/workbench/editor/outside-changes.ts'
import { expectUnderstood } from './library-code.ts'

const codeOf = (code, includes = {}) => new ModelCode({ code, widgets: [] }, new Map(Object.entries(includes)))

describe('renaming in a model', () => {
  const values = (variable) => [{ type: 'enumerated', variable, values: [1] }]
  const modelWith = (rate, grow) => ({
    code: `__includes [ "./lib/a.nls" ] to go ${grow} ${rate} end`,
    previewCommands: `${grow} 1`,
    widgets: [
      { type: 'slider', variable: rate, label: rate, min: '0', max: `${rate} + 1`, step: '1' },
      { type: 'button', label: 'grow', code: `${grow} ${rate}`, agentKind: 'observer' },
    ],
    experiments: [
      {
        name: '',
        preExperiment: '',
        postRun: '',
        postExperiment: '',
        exitCondition: '',
        runMetricsCondition: '',
        setup: '',
        go: `${grow} 2`,
        metrics: [rate],
        constants: values(rate),
        subExperiments: [values(rate)],
      },
    ],
  })
  const sourceWith = (rate, grow) => ({
    model: modelWith(rate, grow),
    includes: new Map([
      ['lib/a.nls', `to ${grow} [ n ] show n * ${rate} end`],
      ['unused.nls', 'to grow show rate end'],
    ]),
  })
  const before = sourceWith('rate', 'grow')

  test('a procedure of an included file changes wherever it is called', () => {
    expect(Renaming.at(before, 'lib/a.nls', 4).apply('swell')).toEqual(sourceWith('rate', 'swell'))
  })

  test('a slider’s variable changes in the slider and in experiments', () => {
    expect(Renaming.at(before, '', before.model.code.indexOf('rate')).apply('pace')).toEqual(sourceWith('pace', 'grow'))
  })
})

describe('errors', () => {
  test('come one to a procedure, from every file, with a place and a hint', () => {
    const code = codeOf('__includes [ "./a.nls" ]\nto go\n  frward 1\nend', { 'a.nls': 'to b\n  show (1\nend' })
    expect(problemsOf(code, null).map(({ where, hint }) => [where, hint])).toEqual([
      ['Main, line 3', 'Did you mean forward?'],
      ['a.nls, line 2', 'Add the ) that matches it, before the next command.'],
    ])
  })

  test('include the room’s refusal until its line is changed', () => {
    const diagnostic = { message: 'No.', source: 'Code', line: 2, column: 8, length: 1, excerpt: 'show 1 / 0' }
    const problems = (line) => problemsOf(codeOf(`to go\n${line}\nend`), { message: 'No.', diagnostic })
    expect(problems('show 1 / 0')).toEqual([
      { message: 'No.', where: 'line 2', range: { source: '', start: 13, end: 14 } },
    ])
    expect(problems('show 1 / 2')).toEqual([])
  })

  test('wait for the extensions that the code names', async () => {
    const text = 'extensions [ rnd ] to go show rnd:weighted-one-of turtles end'
    expect(codeOf(text).errors).toEqual([])
    await fetchExtensions(['rnd'])
    expect(codeOf(text).errors.map(({ code }) => code)).toEqual(['missing-input'])
  })

  test('in a field depend on who runs it, and are placed in the whole text', () => {
    const code = codeOf('to broken oops end')
    expect(code.errorIn('broken fd 1', { kind: 'command', runBy: 'turtle' })).toBeNull()
    expect(code.errorIn('broken fd 1', { kind: 'command' }).code).toBe('wrong-agent')
    expect(code.errorIn('ticks\n\nnope', { kind: 'reporter', eachLine: true }).range.start).toBe(7)
  })
})

test.each([
  ['to go end', '__includes [ "b.nls" ]\n\nto go end'],
  ['; Title\n\n; Moves.\nto go end', '; Title\n\n__includes [ "b.nls" ]\n\n; Moves.\nto go end'],
  ['__includes [ "a.nls" ; why\n]', '__includes [ "a.nls" "b.nls" ; why\n]'],
])('a file is included in %j', (before, after) => expect(withInclude(before, 'b.nls')).toBe(after))

test('the changes between two texts turn one into the other', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'bc', ' ', '\n', '🐑') })
  fc.assert(
    fc.property(text, text, (before, after) => {
      const changes = ChangeSet.of(changesBetween(before, after), before.length)
      expect(changes.apply(Text.of(before.split('\n'))).toString()).toBe(after)
    }),
  )
})

test
  .skipIf(!hasLibrary)
  .each([
    'Sample Models/System Dynamics/Wolf Sheep Predation (Docked Hybrid).nlogo',
    'HubNet Activities/Gridlock HubNet.nlogo',
    '3D/Sample Models/Flocking 3D.nlogo3d',
  ])('all of %s can be renamed', (name) => expectUnderstood(join(LIBRARY, `models/${name}`)))
