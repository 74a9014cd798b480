import { syntaxOf } from '@bale/engine/extension-syntax'
import { bundledExtensions } from '@bale/extensions'
import type { Syntax } from '@bale/lang'

export interface KnownExtension {
  name: string
  about: string
  primitives: { syntax: Syntax; about: string }[]
}

const fetched = new Map<string, KnownExtension>()

export const extensionNames: readonly string[] = [...bundledExtensions.keys()]

/** Undefined until it has been fetched, and for one that is not among Bale's own. */
export function knownExtension(name: string): KnownExtension | undefined {
  return fetched.get(name)
}

/** Reports whether any of them is newly known. One that cannot be fetched stays unknown. */
export async function fetchExtensions(names: readonly string[]): Promise<boolean> {
  const wanted = names.filter((name) => bundledExtensions.has(name) && !fetched.has(name))
  const outcomes = await Promise.allSettled(wanted.map(fetchExtension))
  return outcomes.some(({ status }) => status === 'fulfilled')
}

async function fetchExtension(name: string): Promise<void> {
  const { default: extension } = await bundledExtensions.get(name)!()
  const abouts = Object.values(extension.primitives).map(({ options }) => options.about)
  const primitives = syntaxOf(extension).map((syntax, index) => ({ syntax, about: abouts[index] }))
  fetched.set(name, { name, about: extension.about, primitives })
}
