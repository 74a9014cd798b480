/** A system dynamics diagram. */
export interface Diagram {
  dt: number
  /** In file order, which is the order in which flows are applied. */
  figures: Figure[]
}

export type Point = [x: number, y: number]

/** A figure with a place of its own. `size` and `fill` are absent where they are the usual ones for its type. */
interface Placed {
  x: number
  y: number
  size?: [width: number, height: number]
  fill?: [red: number, green: number, blue: number]
}

/** An arrow between two figures, given by their index in `figures`. `points` is absent for a plain straight one. */
interface Arrow {
  from: number
  to: number
  points?: Point[]
}

export interface Stock extends Placed {
  type: 'stock'
  name: string
  /** The initial value, as reporter source text. */
  expression: string
  allowNegative: boolean
}

/** A variable or constant. */
export interface Converter extends Placed {
  type: 'converter'
  name: string
  expression: string
}

/** The cloud where a flow starts or ends when it does not at a stock. */
export interface Reservoir extends Placed {
  type: 'reservoir'
}

/** A flow. */
export interface Rate extends Arrow {
  type: 'rate'
  name: string
  expression: string
  twoWay: boolean
}

/** An arrow that shows a dependency, with no effect on the model. */
export interface Binding extends Arrow {
  type: 'binding'
}

export type PlacedFigure = Stock | Converter | Reservoir
export type ArrowFigure = Rate | Binding
export type Figure = PlacedFigure | ArrowFigure
export type NamedFigure = Stock | Converter | Rate

/** A text of the figure at this index in `figures`. */
export interface FigureTextPath {
  figure: number
  field: 'name' | 'expression'
}
