import { checkProgram } from '@bale/lang'
import { encodeText, readModel, writeModel } from '@bale/model'
import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { FULL_MODEL, NETLOGO_7_MODEL, nlogo, widget } from '../../model/test/fixtures.ts'
import { findPath } from '../src/open/find-path.ts'
import { convertInclude, openModelFile } from '../src/open/index.ts'

const plot = (name, ...pens) =>
  widget(
    [`PLOT|1|2|3|4|${name}|NIL|NIL|0|1|0|1|true|false|PENS`, ...pens.map((pen) => `"${pen}" 1 0 -1 true`)].join('|'),
  )

test('a current model opens as it is', () => {
  expect(openModelFile(FULL_MODEL)).toMatchObject({ model: readModel(FULL_MODEL), changes: [], files: new Map() })
})

test('an old model is converted throughout, and each change is told', () => {
  const { model, changes } = openModelFile(
    nlogo({
      version: 'NetLogo 4.1.3',
      code: 'breed [ants]\nto setup\n  ca\n  foreach [1] [ print ? * range ]\nend',
      widgets: ['BUTTON|1|2|3|4|Reset|ca|NIL|1|T', 'SLIDER|1|2|3|4|range|range|0|9|1|1|1'].map(widget),
      info: 'HOW IT WORKS\n---\nIt does.',
      experiments:
        '<experiments><experiment name="e"><metric>map [?] [1]</metric><steppedValueSet variable="range" first="1" step="1" last="2"/></experiment></experiments>',
    }),
  )
  expect(model).toMatchObject({
    version: 'NetLogo 6.4.0',
    code: 'breed [ants ant]\nto setup\n  __clear-all-and-reset-ticks\n  foreach [1] [ ?1 -> print ?1 * _range ]\nend',
    widgets: [{ type: 'view' }, { code: '__clear-all-and-reset-ticks' }, { variable: '_range' }],
    info: '## HOW IT WORKS\n\nIt does.',
    experiments: [{ metrics: ['map [ ?1 -> ?1] [1]'], constants: [{ variable: '_range' }] }],
  })
  expect(changes).toEqual([
    'Renamed range to _range, to keep it apart from a newer primitive (line 4 of the code).',
    'Gave the breed ants the singular name ant, as every breed now needs one (line 1 of the code).',
    'Replaced ca with __clear-all-and-reset-ticks, because clearing used to start the tick counter (line 3 of the code; the button "Reset").',
    'Rewrote tasks, and their ? and ?1 inputs, as anonymous procedures such as [ ?1 -> … ] (line 4 of the code; the experiment "e").',
    'Rewrote the Info tab in Markdown.',
    'Renamed the variable of the widget "range", which is now a primitive.',
  ])
  expect(openModelFile(writeModel(model, 'nlogox')).changes).toEqual([])
})

test("an old model's included files are converted like its code", () => {
  const code = '__includes ["a.nls"] globals [range] to go print error twice end'
  const included = 'to-report error [x] report x end\r\nto-report twice report map [? * range] [2] end'
  const { model } = openModelFile(nlogo({ version: 'NetLogo 4.1', code }))
  const readInclude = () => convertInclude(included, model)
  expect(readInclude()).toBe(
    'to-report _error [x] report x end\nto-report twice report map [ ?1 -> ?1 * _range] [2] end',
  )
  expect(checkProgram({ code: model.code, readInclude }).procedures).toHaveLength(3)
  expect(convertInclude('to go ca end', readModel(FULL_MODEL))).toBe('to go ca end')
})

test('plots and pens whose names differ only in case are told apart', () => {
  const code = 'to go set-current-plot "Ants" set-current-plot-pen "A" end'
  const { model, changes } = openModelFile(nlogo({ code, widgets: [plot('Ants', 'A', 'a'), plot('ants', 'x', 'x')] }))
  expect(model.widgets.slice(1)).toMatchObject([
    { name: 'Ants_1', pens: [{ name: 'A_1' }, { name: 'a' }] },
    { name: 'ants', pens: [{ name: 'x' }, { name: 'x' }] },
  ])
  expect(model.code).toContain('set-current-plot _renamed-plot ( "Ants" )')
  expect(model.code).toContain('if plot-name = "Ants_1" and _name = "A" [ report "A_1" ]')
  expect(checkProgram({ code: model.code }).procedures).toHaveLength(3)
  expect(changes[0]).toContain('Renamed the plot "Ants" to "Ants_1"')
})

test('an old model with both kinds of link gets a warning', () => {
  const code = 'to go create-link-with turtle 0 create-link-to turtle 1 print link-neighbors end'
  expect(openModelFile(nlogo({ version: 'NetLogo 5.3.1', code })).changes).toEqual([
    expect.stringContaining('count both kinds'),
  ])
})

test("a zip's files and the model's resources come with it", () => {
  const zip = zipSync({ 'Box/Box.nlogo': encodeText(NETLOGO_7_MODEL), 'Box/Lib/Moves.nls': encodeText('to move end') })
  const { model, files } = openModelFile(zip)
  expect(model.version).toBe('NetLogo 7.0.1')
  expect([...files.keys()]).toEqual(['data.csv', 'map.png', 'Lib/Moves.nls'])
})

test('a path is found whatever its case and slashes, an exact match first', () => {
  expect(findPath(['Lib/Moves.nls'], '.\\lib\\moves.NLS')).toBe('Lib/Moves.nls')
  expect(findPath(['A.nls', 'a.nls'], 'a.nls')).toBe('a.nls')
  expect(findPath(['a.nls'], 'b.nls')).toBeUndefined()
})
