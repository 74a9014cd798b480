import { tableHeading, writeResults, type Report, type Results } from '@bale/behaviorspace/formats'
import { STANDARD_OUTPUT, type OutputFormat } from './flags.ts'
import type { Batch } from './messages.ts'
import { OutputFile } from './output-file.ts'
import { Progress } from './progress.ts'
import { Spool } from './spool.ts'

/** Writes the table as the runs go, and the other files at the end. */
export class Recording {
  private readonly files: Map<OutputFormat, OutputFile>
  private readonly standardOutput = new OutputFile(STANDARD_OUTPUT)
  private readonly spool: Spool
  private readonly progress: Progress

  /** @throws Failure if a file cannot be written. */
  constructor(
    outputs: Map<OutputFormat, string>,
    private readonly report: Report,
  ) {
    this.files = new Map([...outputs].map(([format, path]) => [format, new OutputFile(path)]))
    for (const file of this.files.values()) file.empty()
    this.files.get('table')?.write(tableHeading(report))
    this.spool = new Spool(report.plan)
    this.progress = new Progress(report.plan.runCount)
  }

  add({ texts, results, runsEnded }: Batch): void {
    for (const [run, json] of results) this.spool.add(run, json)
    for (const { to, text } of texts) {
      const file = to === 'table' ? this.files.get(to) : this.standardOutput
      if (file?.path === STANDARD_OUTPUT) this.progress.makeWay()
      if (to === 'errors') process.stderr.write(text)
      else file?.write(text)
    }
    this.progress.add(runsEnded)
  }

  async finish(): Promise<void> {
    this.progress.end()
    const results: Results = { ...this.report, hasTable: this.files.has('table'), runs: (by) => this.spool.runs(by) }
    try {
      for (const [format, file] of this.files) {
        if (format !== 'table') for await (const text of writeResults(format, results)) file.write(text)
        file.close()
      }
    } finally {
      this.spool.close()
    }
  }
}
