/** The other models of a library that a LevelSpace model names, which its room needs among its files. */
import { posix } from 'node:path'
import { virtualPath } from '@bale/sandbox'
import { folderOf, type LibraryModel } from './companions.ts'

const QUOTED_MODEL_PATH = /"([^"\n]{1,500}\.nlogox?(?:3d)?)"/g

export interface ChildModel {
  path: string
  /** Where the parent looks for it in a room, whose `..` stops at the top of the room's files. */
  name: string
}

export function childModelsOf(parent: LibraryModel, modelPaths: string[]): ChildModel[] {
  if (!/\bls:create-/.test(parent.text)) return []
  const children = new Map<string, ChildModel>()
  for (const [, reference] of parent.text.matchAll(QUOTED_MODEL_PATH)) {
    const wanted = posix.join(folderOf(parent.path), reference).toLowerCase()
    const path = modelPaths.find((candidate) => candidate.toLowerCase() === wanted)
    if (path === undefined || path === parent.path) continue
    const depth = virtualPath(reference).split('/').length
    const name = path.split('/').slice(-depth).join('/')
    children.set(name, { path, name })
  }
  return [...children.values()]
}
