import { formatValue, RuntimeError } from '@bale/engine'
import { encodeSnapshot, packColor, packLength, ViewEncoder, ViewMirror } from '@bale/protocol'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { open } from '../../engine/test/support/open.ts'
import { MOST_MARKS } from '../../protocol/src/view/capture-marks.ts'

const STEPS = [
  'crt 3 [ setxyz random-xcor random-ycor random-zcor ]',
  'ask turtles [ tilt-up random 90 roll-right random 90 rt random 90 fd random-float 4 ]',
  'ask one-of turtles [ die ]',
  'ask one-of turtles [ pd set pen-size 2.5 ]',
  'ask one-of turtles [ stamp ]',
  'ask one-of turtles [ create-link-to one-of other turtles ]',
  'ask links [ stamp ]',
  'ask n-of 3 patches [ set pcolor one-of [ 15 105 [ 1 2 3 100 ] ] ]',
  'ask one-of patches [ set plabel pzcor ]',
  'ask one-of patches with [ pcolor != 0 ] [ set pcolor 0 ]',
  'resize-world -1 1 -1 1 (- random 3) random 3',
  'orbit-down 20 orbit-right 35 zoom 1',
  'setxyz 9 8 7',
  'watch one-of patches',
  'follow one-of turtles',
  'load-shapes-3d "s.txt"',
  'clear-drawing',
  'clear-all',
]

const rowsOf = (table, names) =>
  Array.from({ length: table.count }, (_, row) => names.map((name) => (table.numbers[name] ?? table.texts[name])[row]))
const lengths = (...values) => values.map(packLength)
const angles = ({ heading, pitch, roll }) => [heading, pitch, roll].map(Math.trunc)

function expectMirrors(mirror, { world }) {
  const { space } = mirror
  const { marks } = world.space.drawing
  expect([space.minPzcor, space.maxPzcor]).toEqual([world.topology.minPzcor + 0, world.topology.maxPzcor])
  expect(world.space.eye).toMatchObject(space.eye)
  const patches = world.patches
    .members()
    .map(({ patchIndex: index }) => [index, packColor(world.pcolor.get(index)), formatValue(world.plabel.get(index))])
  const shown = patches.filter(([, color, label]) => color !== 0 || label !== '')
  expect(rowsOf(space.cells, ['index', 'color', 'label'])).toEqual(shown)
  const area = world.topology.width * world.topology.height
  const highest = (place) => shown.find(([index, color]) => index % area === place && color !== 0)?.[1] ?? 0
  expect(rowsOf(mirror.patches, ['color']).flat()).toEqual(Array.from({ length: area }, (_, place) => highest(place)))

  const turtles = world.turtles.members()
  expect(rowsOf(mirror.turtles, ['who', 'x', 'y'])).toEqual(turtles.map((t) => [t.who, ...lengths(t.xcor, t.ycor)]))
  expect(rowsOf(space.poses, ['who', 'z', 'pitch', 'roll'])).toEqual(
    turtles.map((t) => [t.who, packLength(t.zcor), ...angles(t).slice(1)]),
  )
  expect(rowsOf(space.lines, ['x0', 'y0', 'z0', 'x1', 'y1', 'z1', 'width', 'color'])).toEqual(
    marks.segments.map((s) => [...lengths(s.x0, s.y0, s.z0, s.x1, s.y1, s.z1, s.width), packColor(s.color)]),
  )
  expect(rowsOf(space.turtleStamps, ['x', 'y', 'z', 'heading', 'pitch', 'roll', 'shape'])).toEqual(
    marks.turtleStamps.map((s) => [...lengths(s.xcor, s.ycor, s.zcor), ...angles(s), s.shape]),
  )
  expect(rowsOf(space.linkStamps, ['x0', 'y0', 'z0', 'x1', 'y1', 'z1'])).toEqual(
    marks.linkStamps.map((s) => lengths(s.x1, s.y1, s.z1, s.x2, s.y2, s.z2)),
  )
  expect(rowsOf(space.shapeFiles, ['name', 'text'])).toEqual(world.space.shapeFiles.size ? [['s.txt', '0']] : [])
}

function watched() {
  const model = open('', { is3d: true, includes: { 's.txt': '0' } })
  return { ...model, encoder: new ViewEncoder({ labelText: formatValue }), mirror: new ViewMirror() }
}

test('in 3D, a snapshot plus any run of diffs equals the world', () => {
  const { workspace, run } = watched()
  const rounds = fc.array(fc.array(fc.constantFrom(...STEPS), { maxLength: 5 }), { minLength: 8, maxLength: 12 })
  const property = fc.property(rounds, fc.nat(7), (rounds, joinAt) => {
    run('random-seed 1 clear-all resize-world -2 2 -2 1 -1 2 crt 4 [ pd ]')
    const encoder = new ViewEncoder({ labelText: formatValue })
    const viewers = [new ViewMirror()]
    rounds.forEach((steps, round) => {
      for (const step of steps) {
        try {
          run(step)
        } catch (error) {
          // A step may ask for an agent that is not there.
          if (!(error instanceof RuntimeError)) throw error
        }
      }
      if (round === joinAt) {
        viewers.push(new ViewMirror(), new ViewMirror())
        viewers[1].apply(encoder.snapshot())
        viewers[2].apply(encodeSnapshot(viewers[0]))
        viewers[0].apply(encoder.snapshot())
      }
      const frame = encoder.diff(workspace.world)
      for (const viewer of viewers) {
        if (frame) viewer.apply(frame)
        expectMirrors(viewer, workspace)
      }
      expect(encoder.diff(workspace.world)).toBeNull()
    })
  })
  fc.assert(property, { seed: 1, numRuns: 25 })
})

test('empty space costs no bytes, and a mark is sent once', () => {
  const { workspace, run, encoder } = watched()
  run('resize-world -20 20 -20 20 -20 20 ask patch 1 2 3 [ set pcolor red ] crt 1 [ pd ]')
  expect(encoder.diff(workspace.world).length).toBeLessThan(300)
  run('ask turtles [ fd 500 ]')
  encoder.diff(workspace.world)
  run('ask turtles [ fd 1 ]')
  expect(encoder.diff(workspace.world).length).toBeLessThan(150)
})

test('a drawing that outgrows the view loses its oldest lines there', () => {
  const { workspace, run, encoder, mirror } = watched()
  const { segments } = workspace.world.space.drawing.marks
  run(`crt 1 [ set heading 0 pd repeat ${MOST_MARKS / 2} [ fd 1 bk 1 ] ]`)
  mirror.apply(encoder.diff(workspace.world))
  expect(mirror.space.lines.count).toBe(segments.length)
  run('ask turtles [ fd 0.25 ]')
  mirror.apply(encoder.diff(workspace.world))
  const { count, numbers } = mirror.space.lines
  expect(count).toBeLessThan(MOST_MARKS)
  expect([numbers.serial[count - 1], numbers.y1[count - 1]]).toEqual([MOST_MARKS, packLength(0.25)])
})

test('a missing file of shapes does not stop the model, and viewers are told', () => {
  const { workspace, run, encoder, mirror } = watched()
  run('load-shapes-3d "gone.txt"')
  mirror.apply(encoder.diff(workspace.world))
  expect(mirror.space.shapeFiles.texts.problem[0]).toBe('The file gone.txt cannot be found')
})
