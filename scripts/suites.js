import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { CHROMIUM, provide, PYTHON, R, REDIS } from './programs.js'
import { root, run } from './steps.js'

/**
 * What a suite came to. `skipped` says what could not be run here, and why.
 * @typedef {{ passed: number, failed: number, skipped?: string }} Tally
 */

const CONFORMANCE_RUNNER = join(root, '..', 'shared', 'conformance', 'run.mjs')

export const hasSharedFiles = existsSync(CONFORMANCE_RUNNER)

/**
 * A check that passes or fails as a whole.
 * @param {string} script the name of an npm script
 * @returns {Promise<Tally>}
 */
export async function check(script) {
  const { succeeded } = await run('npm', ['run', '--silent', script])
  return { passed: Number(succeeded), failed: Number(!succeeded) }
}

/**
 * @param {string} project
 * @returns {Promise<Tally>}
 */
export async function vitest(project) {
  const missing = []
  for (const program of [REDIS, PYTHON, R]) if (!(await provide(program))) missing.push(program)
  const tally = await withReport(
    (file) =>
      run('vitest', [
        'run',
        '--project',
        project,
        '--reporter=default',
        '--reporter=json',
        `--outputFile.json=${file}`,
      ]),
    (report) => ({ passed: report.numPassedTests, failed: report.numFailedTests }),
  )
  return missing.reduce((sum, program) => without(program, `the tests that need ${program.title}`, sum), tally)
}

/**
 * Notes the tests that were left out for want of a program. CI must not pass by leaving tests out.
 * @param {import('./programs.js').Program} program
 * @param {string} tests
 * @param {Tally} [rest]
 * @returns {Tally}
 */
function without({ packages, variable }, tests, { passed, failed, skipped: earlier } = { passed: 0, failed: 0 }) {
  const skipped = `${tests}: install the package "${packages[0]}"${variable ? `, or set ${variable}` : ''}`
  return { passed, failed: failed + (process.env.CI ? 1 : 0), skipped: earlier ? `${earlier}; ${skipped}` : skipped }
}

/**
 * @param {string[]} flags those that choose the tests
 * @returns {Promise<Tally>}
 */
export async function browserTests(flags) {
  const chromium = await provide(CHROMIUM)
  if (!chromium) return without(CHROMIUM, 'the browser tests in e2e/')
  return withReport(
    (file) =>
      run('playwright', ['test', '--reporter=list,json', ...flags], {
        CHROMIUM_PATH: chromium,
        PLAYWRIGHT_JSON_OUTPUT_NAME: file,
      }),
    ({ stats }) => ({ passed: stats.expected, failed: stats.unexpected + stats.flaky }),
  )
}

/**
 * NetLogo's own tests. A known failure that passes is a failure too, so that the list only shrinks.
 * @param {string[]} args the suites, and any flags
 * @returns {Promise<Tally>}
 */
export async function conformance(args) {
  if (!hasSharedFiles) return { passed: 0, failed: 0, skipped: `conformance (${args[0]}): ../shared is missing` }
  const { succeeded, output } = await run(process.execPath, [
    CONFORMANCE_RUNNER,
    ...args,
    '--known',
    'conformance-known.txt',
  ])
  const [, passed = 0, failed = 0] = /^(\d+) passed, (\d+) failed/m.exec(output) ?? []
  const mended = output.match(/^NOW PASSES /gm)?.length ?? 0
  if (mended > 0) console.log('Take the tests that now pass out of conformance-known.txt.')
  return { passed: Number(passed) - mended, failed: Math.max(Number(failed) + mended, Number(!succeeded)) }
}

/**
 * Runs a test runner that writes a JSON report. A run that fails counts as a failure, whatever its report says.
 * @template Report
 * @param {(file: string) => Promise<{ succeeded: boolean }>} start
 * @param {(report: Report) => Tally} tally
 * @returns {Promise<Tally>}
 */
async function withReport(start, tally) {
  const folder = mkdtempSync(join(tmpdir(), 'bale-report-'))
  const file = join(folder, 'report.json')
  try {
    const { succeeded } = await start(file)
    const { passed, failed } = existsSync(file)
      ? tally(JSON.parse(readFileSync(file, 'utf8')))
      : { passed: 0, failed: 1 }
    return { passed, failed: Math.max(failed, Number(!succeeded)) }
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
