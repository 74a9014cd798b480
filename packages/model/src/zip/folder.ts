import { ModelFileError } from '../errors.ts'
import { formatOfName } from '../write.ts'
import { unzip } from './unzip.ts'

export interface ModelFolder {
  /** The model's path in the zip. */
  modelPath: string
  modelBytes: Uint8Array
  /** The other files in the model's folder and below it, by their path from there. */
  files: Map<string, Uint8Array>
  notes: string[]
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 0x09
}

/** Unpacks a zip of a model's folder, in memory. Where it holds several models, `zipName` chooses. */
export function readModelFolder(zip: Uint8Array, zipName = ''): ModelFolder {
  const entries = unzip(zip)
  const [modelPath, modelBytes] = chooseModel([...entries], zipName)
  const folder = modelPath.slice(0, modelPath.lastIndexOf('/') + 1)
  entries.delete(modelPath)

  const inside = [...entries].filter(([path]) => path.startsWith(folder))
  const files = new Map(inside.map(([path, bytes]) => [path.slice(folder.length), bytes]))
  const outside = [...entries.keys()].filter((path) => !path.startsWith(folder))
  const notes = outside.length > 0 ? [`Left out, being outside the model's folder: ${listOf(outside)}.`] : []
  return { modelPath, modelBytes, files, notes }
}

function chooseModel(entries: [string, Uint8Array][], zipName: string): [string, Uint8Array] {
  const models = entries.filter(([path]) => formatOfName(path) !== null)
  if (models.length === 0) throw new ModelFileError('The zip holds no .nlogo or .nlogox file.')

  const depthOf = (path: string): number => path.split('/').length
  const leastDepth = Math.min(...models.map(([path]) => depthOf(path)))
  const topmost = models.filter(([path]) => depthOf(path) === leastDepth)
  const namesakes = topmost.filter(([path]) => stemOf(path) === stemOf(zipName))
  const candidates = namesakes.length > 0 ? namesakes : topmost
  if (candidates.length === 1) return candidates[0]
  const names = listOf(candidates.map(([path]) => path))
  throw new ModelFileError(`The zip holds several models: ${names}. Keep one, or name the zip after the one to open.`)
}

function stemOf(path: string): string {
  const fileName = path.normalize('NFC').toLowerCase().split(/[\\/]/).at(-1) ?? ''
  return fileName.replace(/\.zip$/, '').replace(/\.nlogox?(3d)?$/, '')
}

function listOf(paths: string[]): string {
  const shown = paths.slice(0, 5).join(', ')
  return paths.length > 5 ? `${shown} and ${paths.length - 5} more` : shown
}
