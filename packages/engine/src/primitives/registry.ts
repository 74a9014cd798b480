import type { Primitive, Primitives } from './primitive.ts'

// Primitives are written with the compiler's builders, and the compiler looks primitives up. This keeps the two from
// importing each other.

const behaviours = new Map<string, Primitive>()

export function register(tables: readonly Primitives[]): void {
  for (const table of tables) for (const [name, primitive] of Object.entries(table)) behaviours.set(name, primitive)
}

export function behaviourOf(name: string): Primitive | undefined {
  return behaviours.get(name)
}
