import type { LinkShape, TurtleShape } from './shapes.ts'
import type { Widget } from './widgets.ts'

/** A model file as plain data, whichever format it came from. */
export interface Model {
  /** As in the file: `NetLogo 6.4.0`. */
  version: string
  code: string
  info: string
  /** In file order, which is the order of the interface globals and of the plots. Holds one view. */
  widgets: Widget[]
  /** The HubNet client interface; empty for an ordinary model. */
  clientWidgets: Widget[]
  /** Empty means the default set. */
  turtleShapes: TurtleShape[]
  linkShapes: LinkShape[]
  previewCommands: string
}
