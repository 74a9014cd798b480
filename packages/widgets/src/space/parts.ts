import { BufferAttribute, type BufferGeometry } from 'three'
import { mergeGeometries, mergeVertices } from 'three/addons/utils/BufferGeometryUtils.js'

/** Makes a geometry into a part of a form: of a fixed colour, as 0xRRGGBB, or else of the agent's. */
export function part(geometry: BufferGeometry, rgb?: number): BufferGeometry {
  const plain = geometry.index ? geometry.toNonIndexed() : geometry
  plain.deleteAttribute('uv')
  const tint = rgb === undefined ? [0, 0, 0, 0] : [(rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255, 255]
  const tints = Float32Array.from({ length: plain.getAttribute('position').count * 4 }, (_, at) => tint[at % 4] / 255)
  return plain.setAttribute('tint', new BufferAttribute(tints, 4))
}

/** There must be at least one part. */
export function joined(parts: BufferGeometry[]): BufferGeometry {
  return mergeVertices(mergeGeometries(parts))
}
