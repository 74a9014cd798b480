import { availableParallelism } from 'node:os'
import { resolve } from 'node:path'
import type { Bounds } from '@bale/engine/experiments'
import { UsageError } from '../whole-flag.ts'

export const OUTPUT_FORMATS = ['table', 'spreadsheet', 'stats', 'lists'] as const
export type OutputFormat = (typeof OUTPUT_FORMATS)[number]
export const STANDARD_OUTPUT = '-'

const QUESTIONS = ['help', 'version', 'fullversion', 'builddate', 'extension-api-version'] as const
export type Question = (typeof QUESTIONS)[number]

const PLANE = { 'min-pxcor': 'minPxcor', 'max-pxcor': 'maxPxcor', 'min-pycor': 'minPycor', 'max-pycor': 'maxPycor' }
const DEPTH = { 'min-pzcor': 'minPzcor', 'max-pzcor': 'maxPzcor' }
const SWITCHES = ['update-plots', 'suppress-errors', '3d', 'headless']
const WITH_VALUE = [
  'model',
  'experiment',
  'setup-file',
  'threads',
  ...OUTPUT_FORMATS,
  ...Object.keys({ ...PLANE, ...DEPTH }),
]
const MAX_THREADS = 4096

export interface HeadlessFlags {
  model: string
  experiment: string | undefined
  setupFile: string | undefined
  outputs: Map<OutputFormat, string>
  threads: number
  bounds: Bounds | undefined
  updatePlots: boolean
  suppressErrors: boolean
}

type Given = Map<string, string>

/**
 * Reads the flags of `netlogo-headless`, which ignore case and may take a negative number.
 * @throws UsageError
 */
export function parseFlags(args: string[]): HeadlessFlags | Question {
  const given: Given = new Map()
  for (let at = 0; at < args.length; at++) {
    const name = args[at] === '-h' ? 'help' : /^--(.+)/.exec(args[at])?.[1].toLowerCase()
    const question = QUESTIONS.find((each) => each === name)
    if (question) return question
    if (!name || ![...SWITCHES, ...WITH_VALUE].includes(name)) throw new UsageError(`Unknown argument: ${args[at]}`)
    const value = SWITCHES.includes(name) ? '' : args.at(++at)
    if (value === undefined) throw new UsageError(`--${name} needs a value after it.`)
    if (name === 'stats' || name === 'lists') requireSource(name, given)
    given.set(name, value)
  }

  const model = given.get('model')
  if (model === undefined) throw new UsageError('Name the model with --model.')
  if (!given.has('experiment') && !given.has('setup-file')) {
    throw new UsageError('Name an experiment with --experiment, or a file of them with --setup-file.')
  }
  return {
    model,
    experiment: given.get('experiment'),
    setupFile: given.get('setup-file'),
    outputs: outputsOf(given),
    threads: given.has('threads') ? whole(given, 'threads', 1, MAX_THREADS) : availableParallelism(),
    bounds: boundsOf(given),
    updatePlots: given.has('update-plots'),
    suppressErrors: given.has('suppress-errors'),
  }
}

function requireSource(name: string, given: Given): void {
  if (['table', 'spreadsheet'].some((source) => (given.get(source) ?? STANDARD_OUTPUT) !== STANDARD_OUTPUT)) return
  throw new UsageError(`--${name} needs a --table or a --spreadsheet before it that names a file.`)
}

function outputsOf(given: Given): Map<OutputFormat, string> {
  const outputs = new Map(OUTPUT_FORMATS.filter((each) => given.has(each)).map((each) => [each, given.get(each)!]))
  const flagsByFile = new Map<string, string>()
  for (const name of ['model', 'setup-file', ...outputs.keys()]) {
    const path = given.get(name)
    if (path === undefined || path === STANDARD_OUTPUT || path.startsWith('/dev/')) continue
    const other = flagsByFile.get(resolve(path))
    if (other) throw new UsageError(`--${name} would overwrite the file of --${other}: ${path}`)
    flagsByFile.set(resolve(path), name)
  }
  return outputs
}

function boundsOf(given: Given): Bounds | undefined {
  const isGiven = (flags: object): boolean => Object.keys(flags).some((name) => given.has(name))
  if (!isGiven({ ...PLANE, ...DEPTH })) return undefined
  const flags = Object.entries(isGiven(DEPTH) ? { ...PLANE, ...DEPTH } : PLANE)
  const missing = flags.filter(([name]) => !given.has(name)).map(([name]) => `--${name}`)
  if (missing.length > 0) throw new UsageError(`The world's bounds go together. Give ${missing.join(', ')} too.`)
  const bounds: Bounds = { minPxcor: 0, maxPxcor: 0, minPycor: 0, maxPycor: 0 }
  for (const [name, bound] of flags) {
    const [least, most] = name.startsWith('min') ? [-(2 ** 31), 0] : [0, 2 ** 31 - 1]
    bounds[bound as keyof Bounds] = whole(given, name, least, most)
  }
  return bounds
}

function whole(given: Given, name: string, least: number, most: number): number {
  const text = given.get(name) ?? ''
  if (/^[+-]?\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text) + 0
  throw new UsageError(`--${name} takes a whole number from ${least} to ${most}, not "${text}".`)
}
