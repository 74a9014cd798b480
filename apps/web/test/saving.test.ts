import { readModel, rewriteModel, writeModel } from '@bale/model'
import { describe, expect, test } from 'vitest'
import { hasLibrary, libraryModels } from '../../../packages/model/test/library.ts'
import { button, model, slider } from '../../server/test/models.ts'
import { blankModel } from '../src/workbench/file/blank-model.ts'
import { KIND_NAMES, newWidget } from '../src/workbench/interface/widget-kinds.ts'
import { expectSavedFaithfully } from './support/saving.ts'

describe.skipIf(!hasLibrary)('saving changes nothing, and a move only its widget', () => {
  test.each(libraryModels().filter((_, index) => index % 40 === 0))('%s', expectSavedFaithfully)
})

// Bale would write this slider's value as 3.0.
const original = model('to go end', [slider('n', 0, 10, 3), button('go', 'go')])

test('a move changes only the numbers of the place, and keeps Windows line ends', () => {
  const read = readModel(original)
  const moved = { ...read, widgets: read.widgets.with(2, { ...read.widgets[2], x: 5 }) }
  const expected = original.replace('BUTTON\n0\n0\n100', 'BUTTON\n5\n0\n105')
  expect(rewriteModel(original, moved, 'nlogo')).toBe(expected)
  expect(rewriteModel(original.replaceAll('\n', '\r\n'), moved, 'nlogo')).toBe(expected.replaceAll('\n', '\r\n'))
})

test('deleting a widget leaves the spelling of the others', () => {
  const read = readModel(original)
  const saved = rewriteModel(original, { ...read, widgets: read.widgets.slice(0, 2) }, 'nlogo')
  expect([saved.includes(slider('n', 0, 10, 3)), saved.includes('BUTTON')]).toEqual([true, false])
})

test.each(['nlogo', 'nlogox'])(
  'a new widget of every kind is saved as %s, in sections that the file lacked',
  (format) => {
    const blank = blankModel()
    const named = (widget) => ({
      ...widget,
      ...('variable' in widget && { variable: widget.type }),
      ...('name' in widget && { name: 'p' }),
    })
    const added = Object.keys(KIND_NAMES)
      .filter((type) => type !== 'view')
      .map((type) => named(newWidget(type, blank)))
    const edited = {
      ...blank,
      widgets: [...blank.widgets, ...added],
      clientWidgets: added.slice(0, 1),
      snapToGrid: false,
    }
    const { snapToGrid: _, ...expected } = edited
    expect(readModel(rewriteModel(writeModel(blank, format), edited, format))).toEqual(expected)
  },
)
