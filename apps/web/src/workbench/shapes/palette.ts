import type { ShapeElement, TurtleShape } from '@bale/model'
import { argbOfColor, BLACK, HUE_NAMES, WHITE } from '../colors/color-names.ts'

export interface PaletteColor {
  name: string
  /** As a NetLogo colour number, and as shapes store it. */
  number: number
  argb: number
}

/** In the order that a shape's `editableColorIndex` counts. */
export const PALETTE: PaletteColor[] = [
  ...HUE_NAMES.map((name, index) => ({ name, number: index * 10 + 5 })),
  { name: 'black', number: BLACK },
  { name: 'white', number: WHITE },
].map((color) => ({ ...color, argb: argbOfColor(color.number) }))

/** The colour that stands for the agent's own. */
export function changingColor({ editableColorIndex }: TurtleShape): PaletteColor {
  return PALETTE[editableColorIndex] ?? PALETTE[0]
}

/** As ARGB. A marked element's stored colour may be from an older palette. */
export function shownColor(element: ShapeElement, shape: TurtleShape): number {
  return element.marked ? changingColor(shape).argb : element.color | (255 << 24)
}

export function paintOf(color: number, shape: TurtleShape): Pick<ShapeElement, 'color' | 'marked'> {
  return { color, marked: color === changingColor(shape).argb }
}

/** Each element keeps the colour that it shows, and those of the new colour follow the agent's. */
export function withChangingColor(shape: TurtleShape, editableColorIndex: number): TurtleShape {
  const changed = { ...shape, editableColorIndex }
  const elements = shape.elements.map((element) => ({ ...element, ...paintOf(shownColor(element, shape), changed) }))
  return { ...changed, elements }
}
