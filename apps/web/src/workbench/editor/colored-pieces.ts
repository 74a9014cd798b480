import { colorRuns, indexFile, Symbols } from '@bale/lang/editing'

export interface ColoredPiece {
  text: string
  /** One of those in `code-colors.css`. */
  className?: string
}

/** All of the code, in pieces. Unless other symbols are given, it is coloured by its own declarations. */
export function coloredPieces(code: string, symbols = new Symbols([indexFile(code, '')])): ColoredPiece[] {
  const runs = colorRuns(code, symbols)
  const pieces = runs.flatMap(({ start, end, coloring }, index): ColoredPiece[] => [
    { text: code.slice(runs[index - 1]?.end ?? 0, start) },
    { text: code.slice(start, end), className: `code-${coloring}` },
  ])
  return [...pieces, { text: code.slice(runs.at(-1)?.end ?? 0) }].filter(({ text }) => text !== '')
}
