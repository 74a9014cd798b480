import {
  command,
  fail,
  hsbToRgb,
  isList,
  PATCH,
  reporter,
  rgbToHsb,
  toRgba,
  wrapColor,
  type Context,
  type ExtensionPrimitives,
  type Value,
} from '@bale/engine/extension'

const OPAQUE = 255

/** One number of a colour, such as its hue. A colour here has three channels, or four with alpha. */
interface Component {
  title: string
  most: number
  read(color: readonly number[]): number
  replace(color: readonly number[], value: number): number[]
  /** What `with-` makes of a value that is out of range. Without this it refuses. */
  fit?(value: number): number
  isOpacity?: boolean
}

export function channelsOf(color: Value): readonly number[] {
  if (typeof color === 'number') return toRgba(wrapColor(color)).slice(0, 3)
  const isChannel = (item: Value): item is number => typeof item === 'number' && item >= 0 && item <= 255
  if (isList(color) && (color.length === 3 || color.length === 4) && color.every(isChannel)) return color
  return fail('Color must have a valid RGB List.')
}

export const wrapHue = (hue: number): number => ((hue % 360) + 360) % 360
export const clampPercent = (value: number): number => Math.min(Math.max(value, 0), 100)

const alphaOf = (color: readonly number[]): number => color.at(3) ?? OPAQUE
const withAlpha = (color: readonly number[], alpha: number): number[] => [...color.slice(0, 3), alpha]

function rgbComponent(index: number): Component {
  return {
    title: 'Value',
    most: 255,
    read: (color) => color[index],
    replace: (color, value) => color.with(index, value),
  }
}

function hsbComponent(index: number, title: string, most: number, fit: (value: number) => number): Component {
  const hsbOf = ([red, green, blue]: readonly number[]): number[] => rgbToHsb(red, green, blue)
  return {
    title,
    most,
    fit,
    read: (color) => hsbOf(color)[index],
    replace(color, value) {
      const [hue, saturation, brightness] = hsbOf(color).with(index, value)
      return withAlpha(hsbToRgb(hue, saturation, brightness), alphaOf(color))
    },
  }
}

const COMPONENTS: [name: string, noun: string, component: Component][] = [
  ['alpha', 'alpha', { title: 'Alpha', most: 255, isOpacity: true, read: alphaOf, replace: withAlpha }],
  [
    'transparency',
    'transparency',
    {
      title: 'Transparency',
      most: 100,
      isOpacity: true,
      read: (color) => (1 - alphaOf(color) / OPAQUE) * 100,
      replace: (color, value) => withAlpha(color, OPAQUE * (1 - value / 100)),
    },
  ],
  ['hue', 'hue', hsbComponent(0, 'Hue', 360, wrapHue)],
  ['saturation', 'saturation', hsbComponent(1, 'Saturation', 100, clampPercent)],
  ['brightness', 'brightness', hsbComponent(2, 'Brightness', 100, clampPercent)],
  ['r', 'red channel', rgbComponent(0)],
  ['g', 'green channel', rgbComponent(1)],
  ['b', 'blue channel', rgbComponent(2)],
]

function inRange({ title, most }: Component, value: number): number {
  return value >= 0 && value <= most ? value : fail(`${title} must be in the range from 0 to ${most}.`)
}

const dropOpaque = (color: number[]): number[] => (color[3] === OPAQUE ? color.slice(0, 3) : color)
const colorVariable = ({ self }: Context): string => (self.kind === PATCH ? 'pcolor' : 'color')
const ownColor = (context: Context): readonly number[] =>
  channelsOf(context.world.get(context.self, colorVariable(context)))

/** As the view paints it: in whole numbers, and with a black patch of a 3D world not there at all. */
function shownColor(context: Context): readonly number[] {
  const { self, world } = context
  const isEmptySpace = self.kind === PATCH && world.is3d && world.get(self, 'pcolor') === 0
  return isEmptySpace ? [0, 0, 0, 0] : ownColor(context).map(Math.trunc)
}

function recolor(context: Context, component: Component, value: number): void {
  const color = component.replace(ownColor(context), inRange(component, value))
  if (component.isOpacity && context.self.kind === PATCH && !context.world.is3d) {
    fail(`${component.title} for 2D patches cannot be changed.`)
  }
  context.world.set(context.self, colorVariable(context), component.isOpacity ? color : dropOpaque(color))
}

function primitivesFor(name: string, noun: string, component: Component): ExtensionPrimitives {
  const range = `from 0 to ${component.most}`
  return {
    [`${name}-of`]: reporter(
      { inputs: 'number|list', returns: 'number', effect: 'reads', about: `A colour's ${noun}, ${range}.` },
      (_, color: Value) => component.read(channelsOf(color)),
    ),
    [name]: reporter(
      { returns: 'number', runBy: 'TPL', about: `The ${noun} of this agent's colour, ${range}.` },
      (context) => component.read(shownColor(context)),
    ),
    [`with-${name}`]: reporter(
      {
        left: 'number|list',
        inputs: 'number',
        returns: 'list',
        effect: 'reads',
        about: `The colour with another ${noun}, ${range}.`,
      },
      (_, color: Value, value: number) =>
        dropOpaque(component.replace(channelsOf(color), component.fit?.(value) ?? inRange(component, value))),
    ),
    [`set-${name}`]: command(
      { inputs: 'number', runBy: 'TPL', about: `Changes the ${noun} of this agent's colour, ${range}.` },
      (context, value: number) => recolor(context, component, value),
    ),
  }
}

export const componentPrimitives: ExtensionPrimitives = Object.fromEntries(
  COMPONENTS.flatMap((each) => Object.entries(primitivesFor(...each))),
)
