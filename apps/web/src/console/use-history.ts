import { type KeyboardEvent, useState } from 'react'

const MOST_LINES = 40

export interface History<Line> {
  /** The latest first. */
  lines: Line[]
  add: (line: Line) => void
  clear: () => void
  /** Steps through the lines with the up and down arrows, and back to what was being typed. */
  recall: (event: KeyboardEvent) => void
}

/** The earlier lines of a command line that now shows `line`. */
export function useHistory<Line extends { code: string }>(line: Line, show: (line: Line) => void): History<Line> {
  const [lines, setLines] = useState<Line[]>([])
  const [stepsBack, setStepsBack] = useState(0)
  const [unfinished, setUnfinished] = useState(line)

  function replace(next: Line[]): void {
    setLines(next.slice(0, MOST_LINES))
    setStepsBack(0)
  }

  function recall(event: KeyboardEvent): void {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key]
    const steps = stepsBack + (step ?? 0)
    if (!step || steps < 0 || steps > lines.length) return
    event.preventDefault()
    if (stepsBack === 0) setUnfinished(line)
    setStepsBack(steps)
    show(steps === 0 ? unfinished : lines[steps - 1])
  }

  return {
    lines,
    add: (added) => replace([added, ...lines.filter((earlier) => JSON.stringify(earlier) !== JSON.stringify(added))]),
    clear: () => replace([]),
    recall,
  }
}
