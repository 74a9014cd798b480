import type { Model } from './model.ts'
import { readNlogo } from './nlogo/read.ts'
import { decodeText } from './text/encoding.ts'
import { viewOf } from './view.ts'

/** Reads a model file. Throws `ModelFileError`. */
export function readModel(source: string | Uint8Array): Model {
  const text = typeof source === 'string' ? source : decodeText(source)
  const model = readNlogo(text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'))
  viewOf(model)
  return model
}
