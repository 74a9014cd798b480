import type { Diagram } from './diagram/types.ts'
import type { Experiment } from './experiments/types.ts'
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
  /** BehaviorSpace experiments. This field and those below are absent when the file has none. */
  experiments?: Experiment[]
  systemDynamics?: Diagram
  snapToGrid?: boolean
  resources?: Resource[]
  unknownParts?: UnknownPart[]
  /** Set when old code was converted on opening, so that included files can be converted alike. Never saved. */
  conversion?: { fromVersion: string; renamed: [from: string, to: string][] }
}

/** `nlogo` stands for .nlogo3d too, and `nlogox` for .nlogox3d. */
export type ModelFormat = 'nlogo' | 'nlogox'

/** A file bundled in a NetLogo 7 model. */
export interface Resource {
  name: string
  extension: string
  /** As stored: the file's own text, or base64 for a binary file. */
  content: string
}

/** A widget or section that Bale does not know, kept so that saving loses nothing. */
export interface UnknownPart {
  /** The format that `text` is written in. */
  format: ModelFormat
  place: 'widgets' | 'clientWidgets' | 'sections'
  text: string
}
