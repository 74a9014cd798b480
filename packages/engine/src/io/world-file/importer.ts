import { RuntimeError } from '../../errors.ts'
import type { Runtime } from '../../runtime.ts'
import { readValue } from '../../values/read-value.ts'
import type { Value } from '../../values/value.ts'
import type { World } from '../../world/world.ts'
import { numberIn, quoted } from './table.ts'

const MOST_WARNINGS = 20

/** What all the steps of one import share: the reading of cells, and the faults that do not stop it. */
export class Importer {
  readonly world: World
  /** Most cells that are not numbers repeat down their column. */
  private readonly knownCells = new Map<string, Value>()
  private readonly warnings = new Map<string, { line: number; count: number }>()

  constructor(readonly runtime: Runtime) {
    this.world = runtime.world
  }

  /** A cell's value. One that cannot be read gives a warning and 0. */
  value(cell: string, line: number): Value {
    const known = numberIn(cell) ?? this.knownCells.get(cell)
    if (known !== undefined) return known
    try {
      const value = readValue(cell, this.runtime)
      this.knownCells.set(cell, value)
      return value
    } catch (error) {
      this.warnOf(error, `${quoted(cell)} cannot be read, so it counts as 0.`, line)
      return 0
    }
  }

  warn(message: string, line: number): void {
    const earlier = this.warnings.get(message)
    if (earlier) earlier.count++
    else this.warnings.set(message, { line, count: 1 })
  }

  /** Makes a warning of a runtime error, and throws any other again. */
  warnOf(error: unknown, consequence: string, line: number): void {
    if (!(error instanceof RuntimeError)) throw error
    this.warn(`${consequence} ${error.message}`, line)
  }

  printWarnings(fileName: string): void {
    const lines = [...this.warnings].slice(0, MOST_WARNINGS).map(([message, { line, count }]) => {
      return `line ${line}${count > 1 ? ` and ${count - 1} more` : ''}: ${message}`
    })
    if (this.warnings.size > MOST_WARNINGS) lines.push(`and ${this.warnings.size - MOST_WARNINGS} more warnings.`)
    for (const line of lines) this.runtime.host.print(`Warning: ${fileName}, ${line}\n`, 'command-center')
  }
}
