import { decodeText } from '@bale/model'
import { RuntimeError } from '../errors.ts'
import type { Folder } from '../io/folder.ts'

/** Every viewer is sent the whole text. */
const MOST_MEGABYTES = 2

export interface ShapeFile {
  text: string
  /** Why there is no text, or empty. */
  problem: string
}

/** NetLogo without a window reads no file, so a run must not fail here. The view tells of any problem instead. */
export function loadShapeFile(loaded: Map<string, ShapeFile>, folder: Folder, path: string): void {
  const location = folder.locate(path)
  loaded.delete(location)
  loaded.set(location, read(folder, location))
}

function read(folder: Folder, location: string): ShapeFile {
  try {
    const bytes = folder.read(location)
    if (bytes.length > MOST_MEGABYTES * 2 ** 20) return { text: '', problem: `The file is over ${MOST_MEGABYTES} MB.` }
    return { text: decodeText(bytes), problem: '' }
  } catch (error) {
    if (error instanceof RuntimeError) return { text: '', problem: error.message }
    throw error
  }
}
