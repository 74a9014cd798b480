import type { ImportReport } from '@bale/server'
import { Presets, SingleBar } from 'cli-progress'

type Import = (onProgress: (done: number, total: number) => void) => Promise<ImportReport>

/** Runs an import under a progress bar, if standard error is a terminal, and names there what was left out. */
export async function importWithProgress(runImport: Import): Promise<ImportReport> {
  const format = 'Importing {bar} {value} of {total} models'
  const bar = new SingleBar({ format, barsize: 24, clearOnComplete: true, linewrap: true }, Presets.shades_classic)
  const report = await runImport((done, total) => (done === 1 ? bar.start(total, done) : bar.update(done))).finally(
    () => bar.stop(),
  )
  for (const { path, reason } of report.skipped) console.error(`Left out ${path}: ${reason}`)
  return report
}
