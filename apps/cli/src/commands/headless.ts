import { readFileSync, statSync } from 'node:fs'
import { ExperimentError } from '@bale/behaviorspace'
import { NETLOGO_VERSION } from '@bale/engine/text'
import { findProblems } from '../check/find-problems.ts'
import { formatProblem } from '../check/format-problem.ts'
import { parseFlags, type HeadlessFlags, type Question } from '../headless/flags.ts'
import { Failure, load } from '../headless/load.ts'
import { ModelFailure } from '../headless/model-copy.ts'
import { ClosedPipe } from '../headless/output-file.ts'
import { Interrupted, runExperiment } from '../headless/run-experiment.ts'
import { UsageError } from '../whole-flag.ts'

const USAGE = `Usage: bale headless --model FILE [flags]

Runs a BehaviorSpace experiment, and takes the flags of netlogo-headless.

  --experiment NAME    which experiment to run
  --setup-file FILE    read experiments from this XML file; without --experiment, its first is run
  --table FILE         write a row for each measurement; - is standard output
  --spreadsheet FILE   write a group of columns for each run
  --stats FILE         write means and deviations; after --table or --spreadsheet
  --lists FILE         write list metrics an item to a column; after --table or --spreadsheet
  --threads N          runs at once (default: one for each core)
  --update-plots       let tick run the plots' code
  --min-pxcor N --max-pxcor N --min-pycor N --max-pycor N
                       replace the world's size; in 3D also --min-pzcor and --max-pzcor
  --suppress-errors    do not report runtime errors
  --3d, --headless     accepted and ignored
  --version, --fullversion, --builddate, --extension-api-version
`
const INTERRUPTED_STATUS = 130

const ANSWERS: Record<Question, () => string> = {
  help: () => USAGE,
  version: () => `NetLogo ${NETLOGO_VERSION}`,
  fullversion: () => `NetLogo ${NETLOGO_VERSION} (Bale ${baleVersion()}, ${buildDate()})`,
  builddate: buildDate,
  'extension-api-version': () => NETLOGO_VERSION.replace(/\.\d+$/, ''),
}

export async function run(args: string[]): Promise<number> {
  try {
    const flags = parseFlags(args)
    if (typeof flags === 'string') console.log(ANSWERS[flags]())
    else await runWith(flags)
    return 0
  } catch (error) {
    if (error instanceof ClosedPipe) return 0
    if (error instanceof UsageError) console.error(`${error.message}\n\n${USAGE}`)
    else if (error instanceof Failure || error instanceof ExperimentError) console.error(error.message)
    else throw error
    return error instanceof Interrupted ? INTERRUPTED_STATUS : 1
  }
}

async function runWith(flags: HeadlessFlags): Promise<void> {
  const loaded = load(flags)
  try {
    await runExperiment(flags, loaded)
  } catch (error) {
    const problems = error instanceof ModelFailure ? findProblems(loaded.opened, flags.model) : []
    throw problems.length > 0 ? new Failure(problems.map(formatProblem).join('\n')) : error
  }
}

function baleVersion(): string {
  const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8')
  return (JSON.parse(manifest) as { version: string }).version
}

function buildDate(): string {
  return statSync(new URL(import.meta.url)).mtime.toLocaleDateString('en-US', { dateStyle: 'long' })
}
