import type { ExtensionPrimitives } from '@bale/engine/extension'

/** A line for each primitive, with its inputs, for an extension's own `primitives` reporter. */
export function listPrimitives<State>(prefix: string, primitives: ExtensionPrimitives<State>): string[] {
  return Object.entries(primitives).map(([name, { options }]) => `${prefix}:${name} ${options.inputs ?? ''}`.trim())
}
