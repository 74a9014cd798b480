import { packColor, packLength } from './packing.ts'
import type { SpaceState } from './space-state.ts'
import type { Table } from './table.ts'
import type { ViewableMarks } from './world.ts'

/** Of each kind. A 3D drawing cannot be flattened to a picture, so past this the oldest marks leave the view. */
export const MOST_MARKS = 200_000
const DROPPED_AT_ONCE = 20_000

/** The list that each table was last filled from. Lists only grow, so only their new ends need copying. */
const sources = new WeakMap<Table, readonly unknown[]>()

export function captureMarks(marks: ViewableMarks, { lines, turtleStamps, linkStamps }: SpaceState): void {
  captureList(marks.segments, lines, (segment, row) => {
    for (const name of ['x0', 'y0', 'z0', 'x1', 'y1', 'z1', 'width'] as const) {
      lines.numbers[name][row] = packLength(segment[name])
    }
    lines.numbers.color[row] = packColor(segment.color)
  })

  captureList(marks.turtleStamps, turtleStamps, (stamp, row) => {
    const { x, y, z, heading, pitch, roll, size, color } = turtleStamps.numbers
    x[row] = packLength(stamp.xcor)
    y[row] = packLength(stamp.ycor)
    z[row] = packLength(stamp.zcor)
    heading[row] = stamp.heading
    pitch[row] = stamp.pitch
    roll[row] = stamp.roll
    size[row] = packLength(stamp.size)
    color[row] = packColor(stamp.color)
    turtleStamps.texts.shape[row] = stamp.shape
  })

  captureList(marks.linkStamps, linkStamps, (stamp, row) => {
    const { x0, y0, z0, x1, y1, z1, thickness, color, directed, end2Size } = linkStamps.numbers
    x0[row] = packLength(stamp.x1)
    y0[row] = packLength(stamp.y1)
    z0[row] = packLength(stamp.z1)
    x1[row] = packLength(stamp.x2)
    y1[row] = packLength(stamp.y2)
    z1[row] = packLength(stamp.z2)
    thickness[row] = packLength(stamp.lineThickness)
    color[row] = packColor(stamp.color)
    directed[row] = stamp.directedLink ? 1 : 0
    end2Size[row] = packLength(stamp.destSize)
  })
}

function captureList<Mark>(list: readonly Mark[], table: Table, copy: (mark: Mark, row: number) => void): void {
  const first = Math.max(0, Math.ceil((list.length - MOST_MARKS) / DROPPED_AT_ONCE) * DROPPED_AT_ONCE)
  const kept = sources.get(table) === list && table.numbers.serial[0] === first ? table.count : 0
  sources.set(table, list)
  table.resize(list.length - first)
  for (let row = kept; row < table.count; row++) {
    table.numbers.serial[row] = first + row
    copy(list[first + row], row)
  }
}
