import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { RunPlan, RunResult } from '@bale/behaviorspace'
import { writeAll } from './output-file.ts'

/** Keeps finished runs in temporary files until the end, where NetLogo keeps them in memory. */
export class Spool {
  private readonly folder = mkdtempSync(join(tmpdir(), 'bale-headless-'))
  private readonly results = openSync(join(this.folder, 'results'), 'w+')
  /** Where each run's result starts and ends, at the place of its number. */
  private readonly index = openSync(join(this.folder, 'index'), 'w+')
  private readonly entry = new Float64Array(2)
  private size = 0
  private lastRun = 0

  constructor(private readonly plan: RunPlan) {}

  add(run: number, json: string): void {
    this.entry[0] = this.size
    this.entry[1] = this.size += writeAll(this.results, json)
    writeSync(this.index, this.entry, 0, this.entry.byteLength, run * this.entry.byteLength)
    this.lastRun = Math.max(this.lastRun, run)
  }

  *runs(order: 'run' | 'combination'): Generator<RunResult> {
    const { entry } = this
    const sorted = order === 'combination' ? this.sortedByCombination() : null
    for (let at = 0; at < this.lastRun; at++) {
      readSync(this.index, entry, 0, entry.byteLength, (sorted?.[at] ?? at + 1) * entry.byteLength)
      const bytes = Buffer.allocUnsafe(entry[1] - entry[0])
      // A run that was interrupted has left a gap.
      if (bytes.length === 0) continue
      readSync(this.results, bytes, 0, bytes.length, entry[0])
      yield JSON.parse(bytes.toString()) as RunResult
    }
  }

  close(): void {
    closeSync(this.results)
    closeSync(this.index)
    rmSync(this.folder, { recursive: true, force: true })
  }

  private sortedByCombination(): Int32Array {
    const runs = new Int32Array(this.lastRun).map((_, at) => at + 1)
    const combinations = runs.map((run) => this.plan.combinationOf(run))
    return runs.sort((a, b) => combinations[a - 1] - combinations[b - 1] || a - b)
  }
}
