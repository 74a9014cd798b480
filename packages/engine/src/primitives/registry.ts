import type { Primitive, Primitives } from './primitive.ts'

// Primitives are written with the compiler's builders, and the compiler looks primitives up. This keeps the two from
// importing each other.

const behaviours = new Map<string, Primitive>()
const spatialForms = new Map<string, Primitive>()

export function register(tables: readonly Primitives[]): void {
  for (const table of tables) for (const [name, primitive] of Object.entries(table)) behaviours.set(name, primitive)
}

/** A primitive's 3D form has the same effects as its 2D one, so only the code that calls it need ask for it. */
export function registerSpatial(table: Primitives): void {
  for (const [name, primitive] of Object.entries(table))
    (behaviours.has(name) ? spatialForms : behaviours).set(name, primitive)
}

export function behaviourOf(name: string, is3d = false): Primitive | undefined {
  return (is3d ? spatialForms.get(name) : undefined) ?? behaviours.get(name)
}
