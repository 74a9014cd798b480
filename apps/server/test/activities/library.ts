import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { readModel } from '@bale/model'
import { ClassPeriod } from './class-period.ts'
import { curricularScripts } from './curricular-scripts.ts'
import { economicsScripts } from './economics-scripts.ts'
import { gameScripts } from './game-scripts.ts'
import { movementScripts } from './movement-scripts.ts'

export const LIBRARY = fileURLToPath(new URL('../../../../../shared/netlogo/models', import.meta.url))
export const hasLibrary = existsSync(LIBRARY)

/** By the model's name, less " HubNet.nlogo". A script's `startupAnswers` are for questions asked as it opens. */
export const SCRIPTS = { ...curricularScripts, ...economicsScripts, ...gameScripts, ...movementScripts }

export const nameOf = (path) => basename(path).replace(/( HubNet)?\.nlogo$/, '')

/** Every library model that has a client interface. */
export function activityPaths() {
  if (!hasLibrary) return []
  const paths = readdirSync(LIBRARY, { recursive: true }).filter((path) => path.endsWith('.nlogo'))
  return paths.filter((path) => {
    const text = readFileSync(join(LIBRARY, path), 'utf8')
    return text.includes('hubnet-') && readModel(text).clientWidgets.length > 0
  })
}

export async function playActivity(url, path) {
  const script = SCRIPTS[nameOf(path)]
  if (!script) throw new Error(`${path} has no script.`)
  const period = await ClassPeriod.open(url, path, script.startupAnswers)
  await script(period)
  await period.end()
}
