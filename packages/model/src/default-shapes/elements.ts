import type { ShapeElement, TurtleShape } from '../shapes.ts'

/** Signed ARGB, as model files store it. */
function opaque(rgb: number): number {
  return rgb | (0xff << 24)
}

/** Stands for the agent's own colour. */
export const OWN = opaque(0x8d8d8d)
export const BLACK = opaque(0x000000)
export const WHITE = opaque(0xffffff)
export const CHARCOAL = opaque(0x3a3a3a)
export const SILVER = opaque(0xc8c8c8)
export const GLASS = opaque(0xcfeaf7)
export const BROWN = opaque(0x9d6e48)
export const GREEN = opaque(0x59b03c)
export const YELLOW = opaque(0xf5d33c)
export const PINK = opaque(0xe9a3b3)

export type Vertex = [x: number, y: number]

const CENTRE = 150

function paint(color: number): { color: number; marked: boolean } {
  return { color, marked: color === OWN }
}

/** Reads `x,y x,y …`, as SVG writes a polygon. */
export function outline(text: string): Vertex[] {
  return text.split(' ').map((pair) => {
    const [x, y] = pair.split(',')
    return [Number(x), Number(y)]
  })
}

export function mirrored(vertices: Vertex[]): Vertex[] {
  return vertices.map(([x, y]) => [2 * CENTRE - x, y])
}

/** A whole outline from its right half, given from top to bottom. */
export function symmetric(rightHalf: string): Vertex[] {
  const right = outline(rightHalf)
  return [...right, ...mirrored(right.filter(([x]) => x !== CENTRE)).reverse()]
}

/** The point at a distance and a heading, in degrees clockwise from up. */
export function toward(heading: number, distance: number, [x, y]: Vertex = [CENTRE, CENTRE]): Vertex {
  const angle = (heading * Math.PI) / 180
  return [Math.round(x + distance * Math.sin(angle)), Math.round(y - distance * Math.cos(angle))]
}

/** Evenly spaced headings round a full turn, starting from up. */
export function headings(count: number): number[] {
  return Array.from({ length: count }, (_, index) => (360 * index) / count)
}

export function ellipse(x: number, y: number, radiusX: number, radiusY: number): Vertex[] {
  return headings(24).map((heading) => [toward(heading, radiusX, [x, y])[0], toward(heading, radiusY, [x, y])[1]])
}

/** A curved stripe between two radii, over a range of headings. */
export function band(centre: Vertex, inner: number, outer: number, from: number, to: number): Vertex[] {
  const steps = Array.from({ length: 11 }, (_, index) => from + ((to - from) * index) / 10)
  const edge = (radius: number): Vertex[] => steps.map((heading) => toward(heading, radius, centre))
  return [...edge(outer), ...edge(inner).reverse()]
}

export function polygon(color: number, vertices: Vertex[] | string): ShapeElement {
  const points = typeof vertices === 'string' ? outline(vertices) : vertices
  return { type: 'polygon', ...paint(color), filled: true, points }
}

/** A polygon and its mirror image. */
export function pair(color: number, vertices: Vertex[] | string): ShapeElement[] {
  const points = typeof vertices === 'string' ? outline(vertices) : vertices
  return [polygon(color, points), polygon(color, mirrored(points))]
}

export function disc(color: number, x: number, y: number, radius: number): ShapeElement {
  return { type: 'circle', ...paint(color), filled: true, x: x - radius, y: y - radius, diameter: 2 * radius }
}

export function block(color: number, x1: number, y1: number, x2: number, y2: number): ShapeElement {
  return { type: 'rectangle', ...paint(color), filled: true, x1, y1, x2, y2 }
}

export function line(color: number, x1: number, y1: number, x2: number, y2: number): ShapeElement {
  return { type: 'line', ...paint(color), x1, y1, x2, y2 }
}

/** A shape that turns with its turtle's heading. */
export function turning(name: string, elements: ShapeElement[]): TurtleShape {
  return { name, rotatable: true, editableColorIndex: 0, elements }
}

export function upright(name: string, elements: ShapeElement[]): TurtleShape {
  return { ...turning(name, elements), rotatable: false }
}
