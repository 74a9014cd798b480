import { readdirSync, readFileSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { productPath } from './product-root.ts'

const PACKAGE_PREFIX = 'bale-extension-'
const BUNDLE_SUFFIX = '.cjs'

/** Each extension's name, and the way to its bundle. Ours come last, so that no package takes their place. */
function locateAll(): Map<string, () => string> {
  const launcher = productPath('bin/bale.js')
  const require = createRequire(launcher)
  const ownFolder = productPath('packages/extensions/dist')
  const located = new Map<string, () => string>()
  for (const folder of packageFolders(require).toReversed()) {
    for (const entry of entriesOf(folder).filter((name) => name.startsWith(PACKAGE_PREFIX))) {
      located.set(entry.slice(PACKAGE_PREFIX.length), () => require.resolve(join(folder, entry)))
    }
  }
  for (const entry of entriesOf(ownFolder).filter((name) => name.endsWith(BUNDLE_SUFFIX))) {
    located.set(entry.slice(0, -BUNDLE_SUFFIX.length), () => join(ownFolder, entry))
  }
  return located
}

/** Where the operator installs packages: never the working folder, which may be a model's. */
function packageFolders(require: NodeJS.Require): string[] {
  const chosen = process.env.BALE_EXTENSIONS
  return [...(chosen ? [resolve(chosen, 'node_modules')] : []), ...(require.resolve.paths(PACKAGE_PREFIX) ?? [])]
}

function entriesOf(folder: string): string[] {
  return statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder) : []
}

/** The extensions on this machine, as the text of their bundles. Nothing is read until a model names one. */
export const installedExtensions = {
  names: (): string[] => [...locateAll().keys()].sort(),
  find(name: string): string | null {
    const locate = locateAll().get(name)
    return locate ? readFileSync(locate(), 'utf8') : null
  },
}
