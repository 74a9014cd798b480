import { runInNewContext } from 'node:vm'

/** What the model reader needs beyond the language's own globals. None of them reaches outside the process. */
const HARMLESS = ['TextDecoder', 'TextEncoder', 'structuredClone', 'atob', 'btoa']
const UNNEEDED = ['WebAssembly', 'console', 'eval']

/**
 * Generated code shares the engine's realm, since calls across realms are never inlined. So the realm itself is
 * stripped: `process`, `fetch` and all else that Node adds. The child's own modules import what they need instead.
 */
export function removeNodeGlobals(): void {
  const standard = Object.getOwnPropertyNames(runInNewContext('globalThis'))
  const kept = new Set<string | symbol>([...standard, ...HARMLESS].filter((name) => !UNNEEDED.includes(name)))
  for (const name of Reflect.ownKeys(globalThis)) {
    if (!kept.has(name)) Reflect.deleteProperty(globalThis, name)
  }
  // A stack trace hook would be handed the functions and receivers of the code around it.
  Object.defineProperty(Error, 'prepareStackTrace', { value: undefined, writable: false, configurable: false })
  Object.defineProperty(globalThis, 'Error', { writable: false, configurable: false })
}
