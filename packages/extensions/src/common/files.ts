import { fail, FormatError } from '@bale/engine/extension'

/** Runs a reader or a writer, and names the file in what it finds wrong. */
export function withFile<Result>(verb: 'read' | 'write', path: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    if (error instanceof FormatError) fail(`Cannot ${verb} ${path}. ${error.message}`)
    throw error
  }
}

/** In lower case and without the dot; empty if the name has none. */
export function suffixOf(path: string): string {
  return /\.([^./\\]+)$/.exec(path)?.[1].toLowerCase() ?? ''
}
