import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { setFlagsFromString } from 'node:v8'
import { Script } from 'node:vm'
import { V8_FLAGS } from '@bale/engine/v8-flags'

// Runs the bundle of `thread.ts` from V8's compiled form of it, which takes a quarter off the time to start.

const bundle = fileURLToPath(new URL('./control-thread.cjs', import.meta.url))
const cache = `${bundle}.cache`

// Not sooner, since Node cannot use the compiled form of its own modules once a flag has changed.
for (const flag of V8_FLAGS) setFlagsFromString(flag)

const cachedData = attempt(() => readFileSync(cache))
const source = `(function (exports, require, __filename) {${readFileSync(bundle, 'utf8')}\n})`
const script = new Script(source, { filename: bundle, cachedData })
const runThread = script.runInThisContext() as (exports: object, require: unknown, filename: string) => void
runThread({}, createRequire(bundle), bundle)

// Another version of Node rejects the cache. One made now also holds the functions that the model has used.
if (!cachedData || script.cachedDataRejected) {
  attempt(() => {
    writeFileSync(`${cache}.${process.pid}`, script.createCachedData())
    renameSync(`${cache}.${process.pid}`, cache)
  })
}

/** The cache may be missing, or its folder read-only, and all that costs is time. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}
