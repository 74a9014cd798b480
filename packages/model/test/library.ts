import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { readModel, writeModel } from '../src/index.ts'

export const SHARED = join(import.meta.dirname, '../../../../shared')
export const LIBRARY = join(SHARED, 'netlogo')
export const hasLibrary = existsSync(LIBRARY)

/** NetLogo's library models of every version, by their path in `LIBRARY`. */
export function libraryModels() {
  const paths = hasLibrary ? readdirSync(LIBRARY, { recursive: true, encoding: 'utf8' }) : []
  return paths.filter((path) => /^models.*\.nlogox?(3d)?$/.test(path)).toSorted()
}

export function expectUnchangedByRoundTrip(path) {
  const model = readModel(readFileSync(join(LIBRARY, path)))
  const asNlogox = readModel(writeModel(model, 'nlogox'))
  expect(asNlogox).toStrictEqual(model)
  expect(readModel(writeModel(asNlogox, 'nlogo'))).toStrictEqual(model)
}
