import { BoxGeometry, BufferGeometry, ConeGeometry, CylinderGeometry, SphereGeometry, Vector3 } from 'three'
import { part } from './parts.ts'

// Each fits a cube of side 1 around the origin, with y ahead and z above. Faces show only from the side
// where their corners run anticlockwise, which is how GasLab's walls let one look in.

const GLASS = 0xb9d7e8
const RUBBER = 0x303030

export const cube = (): BufferGeometry[] => [part(new BoxGeometry())]
export const cone = (): BufferGeometry[] => [part(new ConeGeometry(0.5, 1, 12))]
const ball = (radius: number): BufferGeometry[] => [part(new SphereGeometry(radius, 14, 9).rotateX(Math.PI / 2))]

/** The shapes that have a true 3D form, by name. `line` and `line-half` are strokes, and need none. */
export const SOLID_SHAPES = new Map<string, () => BufferGeometry[]>([
  ['default', dart],
  ['circle', () => ball(0.5)],
  ['dot', () => ball(0.2)],
  ['square', cube],
  ['triangle', cone],
  ['cylinder', () => [part(new CylinderGeometry(0.5, 0.5, 1, 16).rotateX(Math.PI / 2))]],
  ['car', car],
])

/** Its back is higher than its belly is deep, so that a roll can be seen. */
function dart(): BufferGeometry[] {
  const [nose, left, right] = [new Vector3(0, 0.5, 0), new Vector3(-0.37, -0.35, 0), new Vector3(0.37, -0.35, 0)]
  const [back, belly] = [new Vector3(0, -0.2, 0.2), new Vector3(0, -0.2, -0.08)]
  const half = (wing: Vector3): Vector3[] => [nose, wing, back, nose, belly, wing, wing, belly, back]
  const corners = [...half(left), ...half(right).reverse()]
  const geometry = new BufferGeometry().setFromPoints(corners)
  geometry.computeVertexNormals()
  return [part(geometry)]
}

function car(): BufferGeometry[] {
  const wheel = (x: number, y: number): BufferGeometry =>
    part(new CylinderGeometry(0.11, 0.11, 0.08, 10).rotateZ(Math.PI / 2).translate(x, y, -0.13), RUBBER)
  return [
    part(new BoxGeometry(0.46, 1, 0.2).translate(0, 0, -0.04)),
    part(new BoxGeometry(0.4, 0.48, 0.14).translate(0, -0.08, 0.13), GLASS),
    part(new BoxGeometry(0.42, 0.5, 0.03).translate(0, -0.08, 0.215)),
    ...[-0.21, 0.21].flatMap((x) => [wheel(x, -0.3), wheel(x, 0.3)]),
  ]
}
