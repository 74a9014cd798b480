import { readModel, type Model } from '@bale/model'

export interface OpenedModel {
  model: Model
  /** What was changed or assumed in order to open the file, in words for the user. */
  changes: string[]
  /** A zip's other files and the model's bundled resources, by path relative to the model. */
  files: Map<string, Uint8Array>
}

/** Reads a model file. Throws `ModelFileError`. */
export function openModelFile(source: string | Uint8Array, _name?: string): OpenedModel {
  return { model: readModel(source), changes: [], files: new Map() }
}
