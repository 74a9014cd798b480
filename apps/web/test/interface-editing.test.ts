import { checkProgram } from '@bale/lang'
import { matchWidgets, viewOf } from '@bale/model'
import { near } from '@bale/widgets/boxes'
import { describe, expect, test } from 'vitest'
import { readChoices, writeChoices } from '../src/workbench/dialogs/choices.ts'
import { originOf, ORIGINS, withOrigin } from '../src/workbench/dialogs/origins.ts'
import { problemIn } from '../src/workbench/dialogs/widget-problems.ts'
import { blankModel } from '../src/workbench/file/blank-model.ts'
import { missingTags } from '../src/workbench/hubnet/tags.ts'
import { aligned, moved, resized, snapped, spacedEvenly } from '../src/workbench/interface/geometry.ts'
import { placed, withBox, withCopies } from '../src/workbench/interface/widget-edits.ts'
import { KIND_NAMES, newWidget } from '../src/workbench/interface/widget-kinds.ts'

const blank = blankModel()
const view = viewOf(blank)
const box = (x, y, width = 40, height = 20) => ({ x, y, width, height })
const widget = (type, more = {}) => ({ ...newWidget(type, blank), ...more })

describe('layout', () => {
  test('a group stops at the edge in one piece, and a resize at its least size', () => {
    expect(moved([box(10, 10), box(60, 30)], { x: -50, y: 5 })).toEqual([box(0, 15), box(50, 35)])
    expect(resized(box(10, 10), { x: -1, y: -1 }, { x: 35, y: -50 }, box(0, 0, 30, 15))).toEqual(box(20, 0, 30, 30))
  })

  test('a drag snaps to a near edge, or else to the grid', () => {
    expect(snapped(box(0, 0), { x: 60, y: 52 }, [box(103, 200)])).toEqual({ by: { x: 63, y: 50 }, guides: { x: 103 } })
    expect(snapped(box(1, 1), { x: 12, y: 12 }, [], { x: 1, y: 0 }).by.x).toBe(14)
  })

  test('aligning and spacing keep the order of the selection', () => {
    const boxes = [box(200, 0), box(0, 5, 20), box(30, 50)]
    expect(aligned(boxes, 'x', 1).map(({ x }) => x)).toEqual([200, 220, 200])
    expect(spacedEvenly(boxes, 'x').map(({ x }) => x)).toEqual([200, 0, 90])
  })

  test('new widgets never cover one another', () => {
    const widgets = [view]
    for (const type of [...Object.keys(KIND_NAMES), ...Object.keys(KIND_NAMES)]) {
      const [added] = placed([widget(type)], widgets)
      expect(widgets.filter((other) => near(other, added))).toEqual([])
      widgets.push(added)
    }
  })

  test('resizing the view changes its patch size, and keeps its shape', () => {
    expect(withBox(view, { ...view, width: 668 }, 'widgets')).toEqual({
      ...view,
      patchSize: 20,
      width: 668,
      height: 669,
    })
  })

  test('copies get names of their own, and there is still one view', () => {
    const widgets = [view, widget('switch', { variable: 'wet?' }), widget('plot', { name: 'Sheep' })]
    const twice = withCopies(withCopies(widgets, widgets, 'widgets'), widgets.slice(1, 2), 'widgets')
    expect(twice.slice(3).map(({ variable, name }) => variable ?? name)).toEqual(['wet-2?', 'Sheep 2', 'wet-3?'])
  })

  test('a widget is known again after a move, a rename or a deletion before it', () => {
    const [a, b, c] = ['a', 'b', 'c'].map((code, row) => widget('button', { code, y: 50 * row }))
    expect(matchWidgets([a, b, c], [{ ...c, y: 0 }, { ...b, code: 'renamed' }, widget('note')])).toEqual([2, 1, -1])
  })
})

describe('dialogs', () => {
  test.each([
    ['slider', { variable: 'birth rate' }, 'cannot name a variable'],
    ['slider', { variable: 'a;b' }, 'cannot name a variable'],
    ['switch', { variable: 'red' }, 'cannot name a variable'],
    ['input', { variable: 'Count' }, 'already has something called Count'],
    ['chooser', { variable: 'TAKEN' }, 'Another widget already holds'],
    ['slider', { variable: 'n', min: '5', max: '1' }, 'minimum must not be above'],
    ['slider', { variable: 'n', step: '0' }, 'increment must be above 0'],
    ['button', { code: ' ' }, 'Type the commands'],
    ['plot', { name: 'CHART' }, 'Another plot'],
    ['plot', { name: 'p', yMax: 0 }, 'Y min must be below'],
    ['view', { maxPxcor: 99_999 }, '3,300,528 patches'],
  ])('a %s with %o is refused', (type, fields, problem) => {
    const others = [widget('slider', { variable: 'taken' }), widget('plot', { name: 'Chart' })]
    expect(problemIn(widget(type, fields), others, 'widgets')).toContain(problem)
  })

  test('bounds may be reporters, and a tag may be any text', () => {
    expect(problemIn(widget('slider', { variable: '%größe?', min: 'min-pxcor', max: '-1' }), [], 'widgets')).toBe('')
    expect(problemIn(widget('switch', { variable: 'Are you ready?' }), [], 'clientWidgets')).toBe('')
  })

  test('choices are read as they are written, and a bad one is named', () => {
    const choices = ['a "b"\nc', -1.5, true, [1, ['x']]]
    expect(readChoices(writeChoices(choices))).toEqual({ choices })
    expect(readChoices('1\nsheep').problem).toMatch(/2.*quoted string.*sheep/)
  })

  test('moving the origin keeps the size of the world', () => {
    for (const origin of Object.keys(ORIGINS).filter((name) => name !== 'Custom')) {
      const bounds = withOrigin(view, origin)
      expect([originOf(bounds), bounds.maxPxcor - bounds.minPxcor, bounds.maxPycor - bounds.minPycor]).toEqual([
        origin,
        32,
        32,
      ])
    }
  })
})

test('a tag is found where it is sent to, and wherever the message’s tag is compared with it', () => {
  const { procedures } = checkProgram({
    code: `to listen
      let tag hubnet-message-tag
      obey "Ada" tag
      if "View" = hubnet-message-tag or member? tag [ "up" "Down" ] or member? "part" tag [ hubnet-broadcast "Score" "text" ]
    end
    to obey [ name command ]
      if command != "Jump" and name = "Bo" [ hubnet-send "Cy" "Location" 1  hubnet-send name (word "made " "up") 1 ]
    end`,
  })
  const client = [
    widget('button', { label: 'Up' }),
    widget('button', { label: 'Down' }),
    widget('monitor', { label: 'Score' }),
  ]
  expect(missingTags(procedures, client)).toEqual([
    { tag: 'View', isSent: false, procedure: 'listen' },
    { tag: 'up', isSent: false, procedure: 'listen' },
    { tag: 'Jump', isSent: false, procedure: 'obey' },
    { tag: 'Location', isSent: true, procedure: 'obey' },
  ])
})
