/** What a robot does with a client interface. Practice students, `bale robots` and `__hubnet-robo-client` share it. */
import type { InputWidget, Literal, SliderWidget, Widget, WorldBounds } from './widgets.ts'

/** A student's action, less its sequence number. */
export type RobotAction = { widget: number } & (
  { type: 'press' } | { type: 'set'; value: Literal } | { type: 'click'; x: number; y: number; down: boolean }
)

export interface RobotMove {
  /** One action, or the press and release of a click. Empty if there is nothing to use. */
  actions: RobotAction[]
  /** How long to think before the next move. It averages two moves a second. */
  restMs: number
}

const LEAST_REST_MS = 200
const MOST_REST_MS = 800
const BASE_COLOR_COUNT = 14
const WORDS = ['yes', 'no', 'maybe']
/** Children press and click far more often than they change a setting. */
const SHARES: Partial<Record<Widget['type'], number>> = { button: 3, view: 3 }

/** Uses one control at random, never drawing on a model's generator. The view is clicked only if `world` is given. */
export function nextRobotMove(widgets: readonly Widget[], world?: WorldBounds): RobotMove {
  const candidates = widgets.flatMap((widget, index) => {
    const actions = actionsOn(widget, index, world)
    return actions.length === 0 ? [] : Array.from({ length: SHARES[widget.type] ?? 1 }, () => actions)
  })
  return { actions: oneOf(candidates) ?? [], restMs: between(LEAST_REST_MS, MOST_REST_MS) }
}

function actionsOn(widget: Widget, index: number, world: WorldBounds | undefined): RobotAction[] {
  if (widget.type === 'button') return [{ type: 'press', widget: index }]
  if (widget.type === 'view' && world) {
    const x = between(world.minPxcor, world.maxPxcor)
    const y = between(world.minPycor, world.maxPycor)
    return [true, false].map((down) => ({ type: 'click', widget: index, x, y, down }))
  }
  const value = valueFor(widget)
  return value === undefined ? [] : [{ type: 'set', widget: index, value }]
}

function valueFor(widget: Widget): Literal | undefined {
  switch (widget.type) {
    case 'switch':
      return Math.random() < 0.5
    case 'chooser':
      return oneOf(widget.choices)
    case 'slider':
      return sliderStop(widget)
    case 'input':
      return typedInto(widget)
    default:
      return undefined
  }
}

function sliderStop(slider: SliderWidget): number | undefined {
  const [min, max, step] = [slider.min, slider.max, slider.step].map(Number)
  if (!(min <= max)) return undefined
  const stop = step > 0 ? min + step * wholeBelow(Math.floor((max - min) / step) + 1) : between(min, max)
  // A sum of steps leaves noise in the last digits, which could carry it past the end.
  return Math.max(min, Math.min(max, Number(stop.toPrecision(14))))
}

/** A model may run or parse what is typed, so a robot keeps to the author's own text where there is any. */
function typedInto({ inputType, value }: InputWidget): Literal | undefined {
  if (inputType === 'color') return 5 + 10 * wholeBelow(BASE_COLOR_COUNT)
  if (inputType === 'number') return (Number(value) || 1) * (1 + wholeBelow(3))
  if (value !== '') return String(value)
  return inputType === 'string' ? oneOf(WORDS) : undefined
}

function between(least: number, most: number): number {
  return least + Math.random() * (most - least)
}

function wholeBelow(count: number): number {
  return Math.floor(Math.random() * count)
}

function oneOf<Item>(items: readonly Item[]): Item | undefined {
  return items[wholeBelow(items.length)]
}
