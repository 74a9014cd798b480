/** Reads the world into what a window draws. Nothing is drawn from the generator, but by the model's own reporters. */
import {
  describeValue,
  fail,
  isList,
  toRgba,
  wrapColor,
  type Agent,
  type AnonymousProcedure,
  type Color,
  type Context,
  type Turtle,
  type Value,
} from '@bale/engine/extension'
import type { ReliefLink, ReliefScene, ReliefTurtle } from './messages.ts'

export type Measure = AnonymousProcedure<Value>

function heightOf(context: Context, measure: Measure, agent: Agent): number {
  const height = context.run(measure, [agent])
  return typeof height === 'number' ? height : fail(`A height must be a number, but got ${describeValue(height)}.`)
}

function stemColorOf(context: Context, measure: Measure, turtle: Turtle): Color {
  const color = context.run(measure, [turtle])
  if (typeof color === 'number') return wrapColor(color)
  const isRgb = isList(color) && [3, 4].includes(color.length) && color.every((part) => typeof part === 'number')
  return isRgb ? (color as Color) : fail(`A stem's color must be a color, but got ${describeValue(color)}.`)
}

function groundOf({ world }: Context): Pick<ReliefScene, 'bounds' | 'patchColors'> {
  const patches = world.patches.members()
  const patchColors = new Uint8Array(3 * patches.length)
  patches.forEach((patch, at) => patchColors.set(toRgba(world.get(patch, 'pcolor') as Color).slice(0, 3), 3 * at))
  return { bounds: world.geometry, patchColors }
}

function figureOf({ xcor, ycor, heading, size, shape, color }: Turtle, height: number): ReliefTurtle {
  return { x: xcor, y: ycor, height, heading, size, shape, color }
}

const isShown = (turtle: Turtle): boolean => !turtle.dead && !turtle.hidden

export function patchScene(context: Context, height: Measure, hasTurtles: boolean): ReliefScene {
  const { world } = context
  const heights = Float32Array.from(world.patches.members(), (patch) => heightOf(context, height, patch))
  const turtles = (hasTurtles ? world.turtles.members() : [])
    .filter(isShown)
    .map((turtle) => figureOf(turtle, heights[world.patchAt(turtle.xcor, turtle.ycor)!.patchIndex]))
  return { ...groundOf(context), patchHeights: new Uint8Array(heights.buffer), turtles, links: [] }
}

export function turtleScene(
  context: Context,
  members: readonly Turtle[],
  height: Measure,
  stemColor: Measure | null,
): ReliefScene {
  const shown = members.filter(isShown)
  const turtles = shown.map((turtle) => ({
    ...figureOf(turtle, heightOf(context, height, turtle)),
    stemColor: stemColor ? stemColorOf(context, stemColor, turtle) : turtle.color,
  }))
  return { ...groundOf(context), patchHeights: null, turtles, links: linksAmong(context, shown) }
}

function linksAmong({ world }: Context, turtles: Turtle[]): ReliefLink[] {
  const indexes = new Map(turtles.map((turtle, index) => [turtle, index]))
  return world.links.members().flatMap(({ end1, end2, hidden, color, thickness }): ReliefLink[] => {
    const [from, to] = [indexes.get(end1), indexes.get(end2)]
    return hidden || from === undefined || to === undefined ? [] : [{ ends: [from, to], color, thickness }]
  })
}
