import { defaultTurtleShapes } from '@bale/model'
import { readShapeFile } from '@bale/paint'
import { expect, test } from 'vitest'
import { Forms } from '../src/space/forms.ts'
import { shapeSet } from '../src/view/shape-set.ts'

const SQUARE =
  '1\r\nTile\r\nquads\r\nnormal: 0 0 -1\r\n0.15 0.15 0\r\n-0.15 0.15 0\r\n-0.15 -0.15 0\r\n0.15 -0.15 0\r\nstop\r\nend-shape'

test('a quad in a file of shapes becomes two triangles, in patches', () => {
  const { positions, normals } = readShapeFile(SQUARE).get('tile')!
  expect(positions).toEqual([0.5, 0.5, 0, -0.5, 0.5, 0, -0.5, -0.5, 0, 0.5, 0.5, 0, -0.5, -0.5, 0, 0.5, -0.5, 0])
  expect(normals.slice(-3)).toEqual([0, 0, -1])
})

test.each([
  ['', 'The file ends before the number of shapes.'],
  ['many', 'Line 1 should be the number of shapes.'],
  [SQUARE.replace('1', '2'), "The file ends before a shape's name."],
  [SQUARE.replace('quads', 'hexes'), 'Line 3 should be tris, quads or end-shape.'],
  [SQUARE.replace('0 0 -1', '0 0'), 'Line 4 should be three numbers after "normal:".'],
  [SQUARE.replace('-0.15 0.15 0', '-0.15 up 0'), 'Line 6 should be three numbers, a normal or stop.'],
])('a bad file of shapes is refused with its cause: %#', (text, message) => {
  expect(() => readShapeFile(text)).toThrow(message)
})

test('every default shape has a form of about one patch, and only side views face the camera', () => {
  const forms = new Forms(shapeSet({ turtles: defaultTurtleShapes, links: [] }), null)
  for (const { name } of defaultTurtleShapes) {
    const { min, max } = forms.named(name)!.geometry.boundingBox!
    expect(min.distanceTo(max), name).toBeGreaterThan(0.3)
    expect(min.distanceTo(max), name).toBeLessThan(1.8)
  }
  expect(['person', 'bug', 'circle'].map((name) => forms.named(name)!.facesCamera)).toEqual([true, false, false])
})
