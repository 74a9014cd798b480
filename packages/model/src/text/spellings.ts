/** Looks a word up, ignoring letter case and the space around it. */
export function valueSpelled<T>(text: string, spellings: ReadonlyMap<string, T>): T | undefined {
  const wanted = text.trim().toLowerCase()
  return [...spellings].find(([spelling]) => spelling.toLowerCase() === wanted)?.[1]
}

/** The first spelling of a value. */
export function spellingOf<T>(value: T, spellings: ReadonlyMap<string, T>): string {
  return [...spellings].find(([, candidate]) => candidate === value)?.[0] ?? String(value)
}
