type Triple = [x: number, y: number, z: number]

/** One patch, in the file's units. */
const PATCH = 0.3
const CORNERS_OF_TRIANGLES = new Map([
  ['tris', [0, 1, 2]],
  ['quads', [0, 1, 2, 0, 2, 3]],
])

/** Triangles, with x, y and z for each corner in turn. Lengths are in patches. */
export interface Surface {
  positions: number[]
  normals: number[]
}

/**
 * Reads a file of `load-shapes-3d`. The names are in lower case.
 * @throws Error naming the line that is wrong.
 */
export function readShapeFile(text: string): Map<string, Surface> {
  const lines = new Lines(text)
  const count = lines.next('the number of shapes')
  if (!/^\d+$/.test(count)) lines.fail('the number of shapes')
  const shapes = new Map<string, Surface>()
  for (let left = Number(count); left > 0; left--) {
    shapes.set(lines.next("a shape's name").toLowerCase(), readSurface(lines))
  }
  return shapes
}

function readSurface(lines: Lines): Surface {
  const surface: Surface = { positions: [], normals: [] }
  let order: number[] | undefined
  let face: { position: Triple; normal: Triple }[] = []
  let normal: Triple = [0, 0, 1]
  for (let line = lines.next('end-shape'); line !== 'end-shape'; line = lines.next('end-shape')) {
    if (line === 'stop' || CORNERS_OF_TRIANGLES.has(line)) {
      order = CORNERS_OF_TRIANGLES.get(line)
      face = []
    } else if (line.startsWith('normal:')) {
      normal = tripleOf(line.slice('normal:'.length)) ?? lines.fail('three numbers after "normal:"')
    } else {
      if (!order) return lines.fail('tris, quads or end-shape')
      face.push({ position: tripleOf(line) ?? lines.fail('three numbers, a normal or stop'), normal })
      if (face.length <= Math.max(...order)) continue
      for (const corner of order) {
        surface.positions.push(...face[corner].position.map((length) => length / PATCH))
        surface.normals.push(...face[corner].normal)
      }
      face = []
    }
  }
  return surface
}

function tripleOf(text: string): Triple | undefined {
  const numbers = text.trim().split(/\s+/).map(Number)
  return numbers.length === 3 && numbers.every(Number.isFinite) ? (numbers as Triple) : undefined
}

/** Passes over blank lines. */
class Lines {
  private readonly lines: string[]
  private taken = 0

  constructor(text: string) {
    this.lines = text.split(/\r\n?|\n/)
  }

  next(expected: string): string {
    while (this.taken < this.lines.length) {
      const line = this.lines[this.taken++].trim()
      if (line !== '') return line
    }
    throw new Error(`The file ends before ${expected}.`)
  }

  fail(expected: string): never {
    throw new Error(`Line ${this.taken} should be ${expected}.`)
  }
}
