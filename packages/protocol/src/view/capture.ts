import { captureSpace } from './capture-space.ts'
import { type LabelText, packColor, packLength, textOf } from './packing.ts'
import type { ViewState, ViewSubject } from './state.ts'
import type { ViewableLink, ViewableTurtle, ViewableWorld, ViewColor } from './world.ts'

/** Copies what is visible of the world into `state`. */
export function captureWorld(world: ViewableWorld, state: ViewState, labelText: LabelText): void {
  const { minPxcor, maxPxcor, minPycor, maxPycor, width, height, wrapX, wrapY } = world.topology
  state.geometry = { minPxcor, maxPxcor, minPycor, maxPycor, width, height, wrapX, wrapY, patchSize: world.patchSize }
  state.ticks = world.ticks
  state.perspective = world.perspective
  state.subject = world.subject && subjectOf(world.subject)
  if (world.space) {
    captureSpace(world, world.space, state, labelText)
  } else {
    state.space = null
    capturePatches(world, state.patches, labelText)
  }
  captureTurtles(world.turtles.members(), state.turtles, labelText)
  captureLinks(world.links.members(), state.links, labelText)
}

export function subjectOf(agent: NonNullable<ViewableWorld['subject']>): ViewSubject {
  if (agent.kind === 1) return { kind: 'turtle', id: agent.who }
  if (agent.kind === 2) return { kind: 'patch', id: agent.patchIndex }
  return { kind: 'link', id: agent.serial }
}

function capturePatches(world: ViewableWorld, table: ViewState['patches'], labelText: LabelText): void {
  const count = world.topology.width * world.topology.height
  table.resize(count)
  const { color, labelColor } = table.numbers
  const { label } = table.texts
  const { pcolor, plabel, plabelColor } = world
  const pcolorNumbers = pcolor.numbers
  for (let row = 0; row < count; row++) {
    const number = pcolorNumbers[row]
    color[row] = Number.isNaN(number) ? packColor(pcolor.get(row) as ViewColor) : packColor(number)
    label[row] = textOf(plabel.get(row), labelText)
    labelColor[row] = packColor(plabelColor.get(row) as ViewColor)
  }
}

function captureTurtles(turtles: readonly ViewableTurtle[], table: ViewState['turtles'], labelText: LabelText): void {
  table.resize(turtles.length)
  const { who, x, y, heading, color, size, hidden, breed, labelColor, lineThickness } = table.numbers
  const { shape, label } = table.texts
  for (let row = 0; row < turtles.length; row++) {
    const turtle = turtles[row]
    who[row] = turtle.who
    x[row] = packLength(turtle.xcor)
    y[row] = packLength(turtle.ycor)
    heading[row] = turtle.heading
    color[row] = packColor(turtle.color)
    size[row] = packLength(turtle.size)
    hidden[row] = turtle.hidden ? 1 : 0
    breed[row] = turtle.breed.index
    labelColor[row] = packColor(turtle.labelColor)
    lineThickness[row] = packLength(turtle.lineThickness)
    shape[row] = turtle.shape
    label[row] = textOf(turtle.label, labelText)
  }
}

function captureLinks(links: readonly ViewableLink[], table: ViewState['links'], labelText: LabelText): void {
  table.resize(links.length)
  const { end1, end2, breed, serial, directed, color, thickness, hidden, labelColor } = table.numbers
  const { shape, label } = table.texts
  for (let row = 0; row < links.length; row++) {
    const link = links[row]
    end1[row] = link.end1.who
    end2[row] = link.end2.who
    breed[row] = link.breed.index
    serial[row] = link.serial
    directed[row] = link.directed ? 1 : 0
    color[row] = packColor(link.color)
    thickness[row] = packLength(link.thickness)
    hidden[row] = link.hidden ? 1 : 0
    labelColor[row] = packColor(link.labelColor)
    shape[row] = link.shape
    label[row] = textOf(link.label, labelText)
  }
}
