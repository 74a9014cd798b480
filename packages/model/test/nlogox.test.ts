import { expect, test } from 'vitest'
import { describeLosses, encodeText, readModel, resourceFile, writeModel } from '../src/index.ts'
import { FULL_MODEL, NETLOGO_7_MODEL, SEPARATOR } from './fixtures.ts'

const model = readModel(NETLOGO_7_MODEL)

test('reads what NetLogo 7 writes', () => {
  expect(model).toMatchObject({
    version: 'NetLogo 7.0.1',
    snapToGrid: true,
    code: 'to go if 1 < 2 [ print [[1]]> ] end',
    widgets: [
      { type: 'view', patchSize: 9.5, wrapX: false, tickCounterLabel: null },
      { code: '1 + 1', units: 'kg' },
      { text: '*hi*', color: 15, transparent: true },
      { choices: ['a & b', 2, [1, 'x']] },
      { autoScaleX: true, autoScaleY: false, setupCode: '' },
    ],
    turtleShapes: [{ elements: [{ type: 'circle', color: -7500403 }] }],
  })
})

test('resources become files', () => {
  expect(model.resources.map(resourceFile)).toEqual([
    ['data.csv', encodeText(`a,b\n${SEPARATOR}\n`)],
    ['map.png', Uint8Array.of(1, 2, 3)],
  ])
})

test.each(['nlogo', 'nlogox'])('nothing is lost in a .%s file', (format) => {
  expect(readModel(writeModel(model, format))).toEqual(model)
})

test("the .nlogo form has NetLogo 6's twelve sections, and the rest after them", () => {
  const sections = writeModel(model, 'nlogo').split(new RegExp(`^${SEPARATOR.replaceAll('$', '\\$')}\n`, 'm'))
  expect(sections).toHaveLength(13)
  expect([sections[4], sections[11]]).toEqual(['NetLogo 6.4.0\n', ''])
  expect(sections[1]).not.toContain('dial')
  expect(describeLosses(model, 'nlogo')).toEqual([
    expect.stringMatching(/Bale only.*bundled files; monitors' units; plots/),
  ])
})

test('an edit to the .nlogo form wins over what is kept after it', () => {
  const edited = readModel(writeModel(model, 'nlogo').replace('\n1 + 1\n', '\n2 + 2\n'))
  expect(edited.widgets[1].code).toBe('2 + 2')
  expect(edited.widgets[2]).toEqual(model.widgets[2])
})

test("a note's new colour wins over the one that was read", () => {
  const widgets = model.widgets.with(2, { ...model.widgets[2], color: 105.25, transparent: false })
  const note = readModel(writeModel({ ...model, widgets }, 'nlogox')).widgets[2]
  expect(note).toMatchObject({ color: 105.25, transparent: false, extraAttributes: { markdown: 'true' } })
})

test('NetLogo 6 widgets keep their size in NetLogo 7', () => {
  expect(writeModel(readModel(FULL_MODEL), 'nlogox')).toContain(
    '<switch x="10" y="100" width="103" height="33" display="rain?" variable="rain?" on="true" sizeVersion="0"/>',
  )
})

test.each([
  [' patchSize="9.5"', '', 'Line 5: <view> lacks its patchSize attribute.'],
  ['autoPlotY="false"', 'autoPlotY="no"', 'Line 12: <plot> has autoPlotY="no", which must be one of true, false.'],
  ['</chooser>', '', 'The XML is malformed: Missing end tag for element chooser.'],
])('a fault is named with its line: %s', (from, to, message) => {
  expect(() => readModel(NETLOGO_7_MODEL.replace(from, to))).toThrow(message)
})
