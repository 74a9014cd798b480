/** Deep equality of plain data. */
export function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b
  const others = new Map<string, unknown>(Object.entries(b))
  const entries: [string, unknown][] = Object.entries(a)
  return entries.length === others.size && entries.every(([key, value]) => isSame(value, others.get(key)))
}
