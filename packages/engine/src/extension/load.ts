import type { Host } from '../host.ts'
import { register } from '../primitives/registry.ts'
import * as api from './api.ts'
import type { Extension } from './define.ts'
import { compilable } from './emit-primitive.ts'

const API_NAMES = ['@bale/engine/extension', 'bale/extension']

/** By bundle. Extensions keep no state of their own, so the models of one process can share them. */
const evaluated = new Map<string, Extension>()

/** Loads an extension that the host offers, and teaches the compiler its primitives. */
export function loadExtension(name: string, host: Host): Extension | null {
  const found = host.extensions?.find(name) ?? null
  if (found === null) return null
  const extension = typeof found === 'string' ? (evaluated.get(found) ?? evaluate(name, found, host)) : found
  const primitives = Object.entries(extension.primitives)
  register([Object.fromEntries(primitives.map(([own, primitive]) => [`${name}:${own}`, compilable(name, primitive)]))])
  return extension
}

function evaluate(name: string, bundle: string, host: Host): Extension {
  const module: { exports: Partial<Extension> & { default?: Extension } } = { exports: {} }
  const require = (wanted: string): typeof api => {
    if (API_NAMES.includes(wanted)) return api
    throw new Error(`The ${name} extension asks for "${wanted}", which should have been bundled into it.`)
  }
  host.compileFunction(['module', 'exports', 'require'], bundle)(module, module.exports, require)
  const extension = module.exports.default ?? module.exports
  if (extension.name !== name || !extension.primitives) {
    throw new Error(`The package for the ${name} extension exports no extension of that name.`)
  }
  evaluated.set(bundle, extension as Extension)
  return extension as Extension
}
