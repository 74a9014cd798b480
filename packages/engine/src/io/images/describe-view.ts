import { viewOf } from '@bale/model'
import { colorToRgb, toRgba, type Color, type Figure, type Spotlight, type ViewDescription } from '@bale/paint'
import type { Runtime } from '../../runtime.ts'
import { projectView } from '../../space/project-view.ts'
import { LINK, TURTLE } from '../../world/agent.ts'
import type { Breed } from '../../world/breed.ts'
import { linkMark, turtleMark } from '../../world/drawing.ts'
import type { Link } from '../../world/link.ts'
import type { Turtle } from '../../world/turtle.ts'
import type { World } from '../../world/world.ts'
import { labelOf } from './label.ts'

/** What the view shows now, for a host to paint. */
export function describeView({ model, world }: Runtime): ViewDescription {
  if (world.space) return projectView(world, world.space, viewOf(model).fontSize)
  const patches = world.patches.members()
  const links = inPaintingOrder(world.links, world.linkBreeds)
  const turtles = inPaintingOrder(world.turtles, world.turtleBreeds)
  return {
    fontSize: viewOf(model).fontSize,
    patchColors: patches.map(({ patchIndex }) => packedRgb(world.pcolor.get(patchIndex) as Color)),
    patchLabels: patches.flatMap(({ patchIndex, pxcor, pycor }) => {
      const label = labelOf(world.plabel.get(patchIndex), world.plabelColor.get(patchIndex) as Color)
      return label ? { ...label, x: pxcor, y: pycor } : []
    }),
    figures: [...links, ...turtles].map((agent) => figureOf(world, agent)),
    spotlight: spotlightOf(world),
  }
}

/** Breed by breed, with the unbreeded on top. */
function inPaintingOrder<Member extends Turtle | Link>(all: Breed<Member>, breeds: readonly Breed<Member>[]): Member[] {
  return [...breeds, all].flatMap((breed) =>
    breed.members().filter((agent) => agent.breed.index === breed.index && !agent.hidden),
  )
}

function figureOf(world: World, agent: Turtle | Link): Figure {
  const mark = agent.kind === TURTLE ? turtleMark(agent, false) : linkMark(world.topology, agent, false)
  return { mark, label: labelOf(agent.label, agent.labelColor) }
}

function packedRgb(color: Color): number {
  if (typeof color === 'number') return colorToRgb(color)
  const [red, green, blue] = toRgba(color)
  return (red << 16) | (green << 8) | blue
}

function spotlightOf({ subject, perspective, topology }: World): Spotlight | null {
  if (subject === null || perspective === 'observe') return null
  const watching = perspective === 'watch'
  if (subject.kind !== LINK) {
    return { x: subject.xcor, y: subject.ycor, diameter: subject.kind === TURTLE ? 2 * subject.size : 2, watching }
  }
  const { x1, y1, x2, y2 } = linkMark(topology, subject, false)
  return { x: (x1 + x2) / 2, y: (y1 + y2) / 2, diameter: Math.hypot(x2 - x1, y2 - y1), watching }
}
