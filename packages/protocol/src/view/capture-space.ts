import { captureMarks } from './capture-marks.ts'
import { type LabelText, packColor, packLength, textOf } from './packing.ts'
import { sameDepth, SpaceState } from './space-state.ts'
import type { ViewState } from './state.ts'
import type { ViewableSpace, ViewableTurtle, ViewableWorld, ViewColor } from './world.ts'

/** Copies a 3D world's patches, and all that it has beyond a 2D one. */
export function captureSpace(
  world: ViewableWorld,
  source: ViewableSpace,
  state: ViewState,
  labelText: LabelText,
): void {
  const { minPzcor = 0, maxPzcor = 0 } = world.topology
  if (!state.space || !sameDepth(state.space, world.topology)) state.space = new SpaceState(minPzcor, maxPzcor)
  const { space } = state
  const { position, pivot, heading, pitch, roll, placements } = source.eye
  space.eye = { position, pivot, heading, pitch, roll, placements }
  captureCells(world, space.cells, labelText)
  lookFromAbove(space.cells, state)
  capturePoses(world.turtles.members(), space.poses)
  captureMarks(source.drawing.marks, space)
  captureShapeFiles(source.shapeFiles, space.shapeFiles)
}

function captureCells(world: ViewableWorld, cells: SpaceState['cells'], labelText: LabelText): void {
  const { pcolor, plabel, plabelColor } = world
  const colors = pcolor.numbers
  cells.resize(0)
  for (let index = 0; index < colors.length; index++) {
    const label = plabel.get(index)
    if (colors[index] === 0 && label === '') continue
    const row = cells.count
    cells.resize(row + 1)
    cells.numbers.index[row] = index
    cells.numbers.color[row] = packColor(pcolor.get(index) as ViewColor)
    cells.numbers.labelColor[row] = label === '' ? 0 : packColor(plabelColor.get(index) as ViewColor)
    cells.texts.label[row] = textOf(label, labelText)
  }
}

/** Gives each place the colour of its highest coloured patch, so that whatever paints in 2D can show a 3D world. */
function lookFromAbove(cells: SpaceState['cells'], { patches, geometry }: ViewState): void {
  patches.resize(geometry.width * geometry.height)
  const seen = patches.numbers.color.fill(0)
  const { index, color } = cells.numbers
  for (let row = 0; row < cells.count; row++) seen[index[row] % patches.count] ||= color[row]
}

function capturePoses(turtles: readonly ViewableTurtle[], poses: SpaceState['poses']): void {
  poses.resize(turtles.length)
  const { who, z, pitch, roll } = poses.numbers
  turtles.forEach((turtle, row) => {
    who[row] = turtle.who
    z[row] = packLength(turtle.zcor ?? 0)
    pitch[row] = turtle.pitch ?? 0
    roll[row] = turtle.roll ?? 0
  })
}

function captureShapeFiles(files: ViewableSpace['shapeFiles'], table: SpaceState['shapeFiles']): void {
  table.resize(files.size)
  Array.from(files).forEach(([name, { text, problem }], row) => {
    table.texts.name[row] = name
    table.texts.text[row] = text
    table.texts.problem[row] = problem
  })
}
