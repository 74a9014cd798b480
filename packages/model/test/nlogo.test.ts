import { describe, expect, test } from 'vitest'
import {
  describeLosses,
  isOlderThan,
  oldInfoToMarkdown,
  readExperiments,
  readModel,
  readModelFile,
  viewOf,
  writeModel,
} from '../src/index.ts'
import { FULL_MODEL, nlogo, SEPARATOR, VIEW, widget } from './fixtures.ts'

const readWidget = (fields, version = 'NetLogo 6.4.0') =>
  readModel(nlogo({ widgets: [widget(fields)], version })).widgets[1]

describe('a NetLogo 6.4 file', () => {
  const model = readModel(FULL_MODEL)

  test('gives each widget its fields', () => {
    expect(model.widgets).toMatchObject([
      { type: 'view', minPxcor: -3, maxPycor: 6, patchSize: 13, wrapX: true, wrapY: false, updateMode: 'ticks' },
      {
        x: 10,
        y: 20,
        width: 70,
        height: 33,
        label: null,
        code: 'setup\nprint "hi"',
        forever: true,
        agentKind: 'turtle',
        actionKey: 'G',
        disabledUntilTicks: true,
      },
      { variable: 'speed', min: '0', max: 'max-pxcor * 2', value: 1.5, step: '0.5', units: 'm/s', vertical: true },
      { variable: 'rain?', on: true },
      { choices: ['a b', 2, true, [1, 'x']], selected: 3 },
      { variable: 'motto', value: 'one\ntwo', multiline: true, inputType: 'commands' },
      { label: 'Größe', code: 'count turtles', precision: 2 },
      { text: 'Read me', fontSize: 14, color: 15, transparent: true },
      { type: 'output', fontSize: 12 },
      {
        name: 'Totals',
        yLabel: null,
        yMax: 0.0001,
        updateCode: 'print 1',
        pens: [{ name: 'all', mode: 1, updateCode: 'plot count turtles' }],
      },
    ])
    expect(model.clientWidgets).toMatchObject([
      { type: 'view', patchSize: 20 },
      { label: 'Up', actionKey: 'I', disabledUntilTicks: false },
      { label: 'You are:', fontSize: 11 },
      { variable: 'Pick one', choices: ['tea', 'milk'] },
    ])
  })

  test('gives its experiments and its diagram as data', () => {
    expect(model.experiments).toMatchObject([
      {
        name: 'sweep',
        sequentialRunOrder: false,
        timeLimit: 9,
        exitCondition: 'ticks > 5',
        constants: [{ type: 'stepped', variable: 'speed', first: 0, step: 0.5, last: 2 }],
        subExperiments: [[{ type: 'enumerated', variable: 'mode', values: ['a b', [1, true]] }]],
      },
    ])
    expect(model.systemDynamics.figures).toMatchObject([
      { type: 'stock', name: 'tank', expression: '5', allowNegative: false },
      { type: 'reservoir' },
      { type: 'rate', name: 'filling', expression: 'tap * 2', from: 1, to: 0 },
      { type: 'converter', name: 'tap', expression: '3', fill: [1, 2, 3] },
      { type: 'binding', from: 3, to: 2 },
    ])
  })

  test('is written back byte for byte, also by way of .nlogox', () => {
    expect(writeModel(model, 'nlogo')).toBe(FULL_MODEL)
    expect(writeModel(readModel(writeModel(model, 'nlogox')), 'nlogo')).toBe(FULL_MODEL)
    expect(describeLosses(model, 'nlogox')).toEqual([])
  })
})

test('a 3D view has a depth', () => {
  const view = widget('GRAPHICS-WINDOW|0|0|9|9|-1|-1|13.0|1|10|1|1|1|0|1|1|1|-1|1|-2|2|-7|8|0|1|1|steps|15.0')
  const text = nlogo({ view, version: 'NetLogo 3D 6.4.0' })
  const expected = {
    depth: { minPzcor: -7, maxPzcor: 8, wrapZ: false },
    updateMode: 'ticks',
    tickCounterLabel: 'steps',
    frameRate: 15,
  }
  expect(viewOf(readModel(text))).toMatchObject(expected)
  expect(writeModel(readModel(writeModel(readModel(text), 'nlogox')), 'nlogo')).toBe(text)
})

describe('older layouts', () => {
  test.each([
    ['BUTTON|1|2|3|4|NIL|go|T|1|T|PATCH|NIL|NIL|NIL|NIL', { agentKind: 'patch', disabledUntilTicks: false }],
    ['BUTTON|1|2|3|4|NIL|go|NIL|1|T', { agentKind: 'observer', actionKey: null }],
    ['SLIDER|1|2|3|4|n|n|0|length \\"ab\\"|1|1|1', { max: 'length "ab"', units: null, vertical: false }],
    ['MONITOR|1|2|3|4|NIL|ticks', { code: 'ticks', precision: 17, fontSize: 11 }],
    ['OUTPUT|1|2|3|4', { fontSize: 12 }],
    ['INPUTBOX|1|2|3|4|s|abc|1', { inputType: 'string', value: 'abc', multiline: false }],
    ['TEXTBOX|1|2|3|4|Hello', { text: 'Hello', fontSize: 11, color: 0 }],
    ['CHOICE|1|2|3|4|c|c|1 nobody red|2', { type: 'chooser', choices: [1, 'nobody', 15] }],
    ['PLOT|1|2|3|4|P|NIL|NIL|0.0|1.0|0.0|1.0|true|false', { setupCode: '', pens: [] }],
    [
      'PLOT|1|2|3|4|P|NIL|NIL|0.0|1.0|0.0|1.0|true|true|PENS|"a b" 1.0 0 -1 false',
      { showLegend: true, pens: [{ name: 'a b', inLegend: false, updateCode: '' }] },
    ],
  ])('%s', (fields, expected) => {
    expect(readWidget(fields, 'NetLogo 4.0.5')).toMatchObject(expected)
  })

  test.each([
    [VIEW.split('\n').slice(0, 25).join('\n'), { minPxcor: -3, frameRate: 30, tickCounterLabel: 'ticks' }],
    [
      widget('GRAPHICS-WINDOW|0|0|9|9|17|12|9.0|1'),
      { minPxcor: -17, maxPxcor: 17, minPycor: -12, maxPycor: 12, wrapX: true },
    ],
  ])('a short view', (view, expected) => {
    expect(viewOf(readModel(nlogo({ view, version: 'NetLogo 4.1' })))).toMatchObject(expected)
  })

  test('the command center and a missing last section need no mention', () => {
    const text = nlogo({ widgets: [widget('CC-WINDOW|5|484|658|579|Command Center|0')], version: 'NetLogo 4.0.5' })
    const { model, notes } = readModelFile(text.replace(`0\n${SEPARATOR}\n`, ''))
    expect([model.widgets.length, model.unknownParts, notes]).toEqual([1, undefined, []])
  })

  test('old spellings in experiments', () => {
    const xml =
      '<!DOCTYPE experiments SYSTEM "behaviorspace.dtd"><experiments><experiment runMetricsEveryTick="false"><final>beep</final><timeLimit ticks="4"/></experiment></experiments>'
    expect(readExperiments(xml)).toMatchObject([
      { repetitions: 1, runMetricsEveryStep: false, postRun: 'beep', timeLimit: 4 },
    ])
  })

  test('a plain-text Info tab becomes Markdown', () => {
    const info = 'WHAT IS IT?\n-----------\nOne\nTwo\n\n|fd 1'
    expect(oldInfoToMarkdown(info)).toBe('## WHAT IS IT?\n\nOne  \nTwo\n\n    fd 1')
  })

  test('versions are ordered, a pre-release before its release', () => {
    const versions = [
      '3.1beta1',
      '4.1.3',
      '5.2.1-RC1',
      '6.0-PREVIEW-12-15',
      '3D 6.0-M4',
      '6.0-M9',
      '6.0-BETA2',
      '6.0-RC1',
      '6.0',
      '6.0.2',
      '6.10',
    ]
    versions.forEach((version, index) => {
      expect(versions.filter((other) => isOlderThan(`NetLogo ${other}`, version))).toEqual(versions.slice(0, index))
    })
  })
})

describe('odd files', () => {
  test('a blank label does not split its widget', () => {
    expect(readWidget('SLIDER|1|2|3|4|n|n|0|9|1|1|1| |VERTICAL')).toMatchObject({ units: ' ', vertical: true })
  })

  test('a shape may have no name', () => {
    const linkShapes = '\n0.0\n-0.2 0 0.0 1.0\n0.0 1 1.0 0.0\n0.2 0 0.0 1.0\nlink direction\ntrue\n0'
    const model = readModel(nlogo({ turtleShapes: '\ntrue\n0', linkShapes }))
    expect([model.turtleShapes[0].name, model.linkShapes[0].name]).toEqual(['', ''])
  })

  test('unknown widgets and sections are mentioned and kept, by way of .nlogox too', () => {
    const text = `${nlogo({ widgets: [widget('DIAL|1|2|3|4|<x>')] })}${SEPARATOR}\nmore\n`
    const { model, notes } = readModelFile(text)
    expect(notes).toEqual(['The widget type DIAL is unknown. It is not shown, but is kept when saving.'])
    expect(writeModel(readModel(writeModel(model, 'nlogox')), 'nlogo')).toBe(text)
  })

  test('missing trailing sections are taken to be empty', () => {
    const { model, notes } = readModelFile(`to go end\n${SEPARATOR}\n${VIEW}`)
    expect(model).toEqual(readModel(nlogo({ code: 'to go end' })))
    expect(notes).toEqual([
      expect.stringContaining('ends after 2'),
      expect.stringContaining('NetLogo 6.4.0 was assumed'),
    ])
  })

  test('what a format cannot hold is reported', () => {
    const model = { ...readModel(nlogo()), code: '; \x07', info: SEPARATOR }
    expect(describeLosses(model, 'nlogox')).toEqual([expect.stringContaining('Text in the code was altered')])
    expect(describeLosses(model, 'nlogo')).toEqual([expect.stringContaining('Text in the Info tab was altered')])
  })
})

describe('refusals name the cause', () => {
  test.each(
    [
      ['', 'it is empty'],
      ['%PDF-1.7', 'it is a PDF document'],
      ['{\\rtf1 to go end', 'rich text'],
      ['<!DOCTYPE html><html>', 'it is a web page'],
      ['<svg/>', 'starts with <svg>'],
      ['to go end', `no ${SEPARATOR} line`],
      [nlogo({ view: '' }), 'has no view'],
      [nlogo({ view: VIEW.replace('\n-3\n', '\n2\n') }), 'must include 0, but min-pxcor is 2'],
      [
        nlogo({ view: VIEW.replace('13.0', '13,0') }),
        `Line 9: The GRAPHICS-WINDOW widget's patch size must be a number, but is "13,0".`,
      ],
      [nlogo({ widgets: [widget('SWITCH|1|2|3|4|a|a')] }), 'Line 35: The SWITCH widget ends before its state.'],
      [nlogo({ widgets: [widget(`CHOOSER|1|2|3|4|c|c|${'['.repeat(200)}|0`)] }), 'nested more than 100 deep'],
      [FULL_MODEL.replace('\n\nSWITCH', '\nSWITCH'), 'A blank line is missing above this widget.'],
      [nlogo({ version: 'default' }), 'should name a NetLogo version'],
      [nlogo({ turtleShapes: 'a\ntrue\n0\nCircle -1 true true 1' }), 'Line 34: "Circle -1 true true 1" is not a whole'],
      [nlogo({ experiments: '<experiments>\n<experiment>' }), 'Line 37: The XML is malformed'],
      [FULL_MODEL.replace('ChopRateConnector REF 4', 'ChopRateConnector REF 99'), 'a REF names no earlier object'],
      ['<model>'.repeat(100_000), 'nested more than 100 deep'],
      ['<!DOCTYPE model [<!ENTITY a "b">]><model version="&a;"/>', "isn't defined"],
    ].map(([text, cause]) => ({ text, cause })),
  )('$cause', ({ text, cause }) => {
    expect(() => readModel(text)).toThrow(cause)
  })

  test('a file past the size limit', () => {
    expect(() => readModel(new Uint8Array(65 * 2 ** 20))).toThrow('The file is 65 MB, and the limit is 64 MB.')
  })
})
