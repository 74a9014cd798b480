// NetLogo's own BehaviorSpace cases. Those that use Fire go through the command line, in apps/cli.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { readExperiments } from '@bale/model'
import { describe, expect, test } from 'vitest'
import { open } from '../../engine/test/support/open.ts'
import { hasLibrary, LIBRARY } from '../../model/test/library.ts'
import { countRuns } from '../src/index.ts'
import { fileOf, runAll } from './support.ts'

const FOLDER = join(LIBRARY, 'test/lab')
const read = (name) => readFileSync(join(FOLDER, name), 'utf8').replaceAll('\r\n', '\n')
const files = hasLibrary ? readdirSync(FOLDER) : []

const CODE = [
  [/^testBehaviorSpace/, 'globals [param1 param2 counter]'],
  [/^test(Multiple|No)Metrics/, 'globals [counter param1]'],
  [/^test(ImmediateExit|Carryover)/, 'globals [counter foo]'],
  [/^testStopping|LocalRandomness/, 'globals [x] to go if x = 5 [ stop ] set x x + 1 end'],
  [
    /^badAtBeginning/,
    `globals [glob1] to setup set glob1 one-of patches end to go set glob1 5 end
     to-report bad-divide report glob1 / 5 end`,
  ],
  [/^metricsWithSideEffects/, 'globals [g] to-report metric set g g + 1 report g end'],
  [/^stringMetrics/, 'to-report s1 report "x" end to-report s2 report "\\"x\\"" end'],
  [
    /^metricGoBoom2/,
    `to setup clear-all create-turtles 1 reset-ticks end
     to go if not any? turtles [ stop ] if ticks = 10 [ ask turtles [ die ] ] tick end`,
  ],
  [/Constant|SubExperiment/, 'globals [a b c]'],
  [/^testSimpleLists/, 'globals [n]'],
  [/^testStatsExcludeMetrics/, 'globals [string-test list-test]'],
]
const WORLDS = [
  [/3d$/, '0 0 0 0 0 0'],
  [/^testResizingWorld3/, '0 1 0 1'],
  [/^test(SimpleLists|Stats)/, '-4 4 -4 4'],
]

function runCase(name) {
  const choose = (choices, otherwise) => choices.find(([pattern]) => pattern.test(name))?.[1] ?? otherwise
  const experiment = readExperiments(read('protocols.xml')).find((each) => each.name === name)
  const { workspace, run, report } = open(choose(CODE, ''), { is3d: name.endsWith('3d') })
  run(`resize-world ${choose(WORLDS, '0 0 0 0')}`)
  return { experiment, runs: runAll(experiment, { workspace }), report }
}

/** The stored stats are rounded to two decimals. */
const rounded = (text) => text.replace(/\d+\.\d+/g, (number) => String(Number(Number(number).toFixed(2))))

/** The runs in a stored table that has no variables. */
function storedRuns(name) {
  const valueOf = (cell) => (/^[[\d]/.test(cell) ? JSON.parse(cell.replaceAll(' ', ',')) : cell)
  const lines = read(`${name}-table.csv`).trim().split('\n').slice(1)
  const rows = lines.map((line) => line.slice(1, -1).split('","').map(valueOf))
  return [...new Set(rows.map(([run]) => run))]
    .toSorted((a, b) => a - b)
    .map((run) => {
      const measurements = rows.filter((row) => row[0] === run).map((row) => row.slice(1))
      return { run, measurements, steps: measurements.at(-1)[0], abandoned: false }
    })
}

describe.skipIf(!hasLibrary)('test/lab', () => {
  const cases = files.flatMap((file) => {
    const [, name, format] = /^(.+)-(\w+)\.csv$/.exec(file) ?? []
    return name && !/^FireWithExperiments|^wait1$|^testStats/.test(name) ? { name, format } : []
  })

  test('has its cases', () => expect(cases.length).toBeGreaterThan(60))

  test.each(cases)('$name $format', async ({ name, format }) => {
    const { experiment, runs } = runCase(name)
    expect(await fileOf(format, experiment, runs)).toBe(read(`${name}-${format}.csv`))
  })

  // These tables are in a parallel run's order. That of testStats holds a 4, which its `random 4` cannot give.
  test.each(['testStats', 'testStatsExcludeMetrics'])('%s, from its stored table', async (name) => {
    const { experiment } = runCase(name)
    const runs = storedRuns(name)
    expect(await fileOf('spreadsheet', experiment, runs)).toBe(read(`${name}-spreadsheet.csv`))
    expect(rounded(await fileOf('stats', experiment, runs))).toBe(rounded(read(`${name}-stats.csv`)))
  })

  test('testStatsExcludeMetrics gives its stored runs', () => {
    expect(runCase('testStatsExcludeMetrics').runs).toMatchObject(storedRuns('testStatsExcludeMetrics'))
  })

  test('testStats gives its stored runs with `random 5`', () => {
    const { experiment } = runCase('testStats')
    const go = experiment.go.replaceAll('random 4', 'random 5')
    expect(runAll({ ...experiment, go })).toMatchObject(storedRuns('testStats'))
  })

  test('post-run commands follow an immediate exit', () => {
    expect(runCase('testImmediateExit').report('foo')).toBe('99')
  })

  test('one run carries over into the next', () => {
    expect(runCase('testCarryover').report('foo')).toBe('20')
  })

  test('the setups that the editor must refuse have too many runs', () => {
    const experiments = readExperiments(read('protocolsFailure.xml'))
    expect(experiments).toHaveLength(2)
    for (const experiment of experiments) expect(() => countRuns(experiment)).toThrow('at most 2,147,483,647 runs')
  })
})
