import type { Envelope } from './envelope.ts'
import { closed, Shape, type Path } from './shape.ts'

/** How far inside a region a point is; negative outside. */
export type Depth = (x: number, y: number) => number

export function sidesOf({ minX, maxX, minY, maxY }: Envelope): Depth[] {
  return [(x) => x - minX, (x) => maxX - x, (_, y) => y - minY, (_, y) => maxY - y]
}

/** What lies inside all the regions. */
export function clipShape(shape: Shape, regions: readonly Depth[]): Shape {
  let { parts } = shape
  for (const depth of regions) {
    if (shape.type === 'POINT') parts = parts.filter(([[x, y]]) => depth(x, y) >= 0)
    else if (shape.type === 'LINE') parts = parts.flatMap(([line]) => clipLine(line, depth).map((piece) => [piece]))
    else parts = parts.map((polygon) => polygon.map((ring) => clipRing(ring, depth)))
  }
  return new Shape(shape.type, parts)
}

/** Sutherland and Hodgman's way: the pieces stay one ring, joined along the cut, so that its area is right. */
export function clipRing(ring: Path, depth: Depth): Path {
  const pieces = clipLine(ring, depth)
  return closed(pieces.length === 1 ? pieces[0] : ([] as Path).concat(...pieces))
}

function clipLine(line: Path, depth: Depth): Path[] {
  const pieces: Path[] = []
  let piece: Path = []
  let before = 0
  for (let at = 0; at < line.length; at += 2) {
    const x = line[at]
    const y = line[at + 1]
    const here = depth(x, y)
    if (at > 0 && Math.sign(before) * Math.sign(here) < 0) {
      const share = before / (before - here)
      piece.push(line[at - 2] + share * (x - line[at - 2]), line[at - 1] + share * (y - line[at - 1]))
    }
    if (here >= 0) {
      piece.push(x, y)
    } else if (piece.length > 0) {
      pieces.push(piece)
      piece = []
    }
    before = here
  }
  return piece.length > 0 ? [...pieces, piece] : pieces
}
