import { expect, test } from 'vitest'
import { experimentOf, fileOf, listed, wholeFile } from './support.ts'

const result = (run, measurements, more = {}) => ({ run, measurements, steps: 1, abandoned: false, ...more })
const lines = (...texts) => texts.map((text) => `${text}\n`).join('')

test('opens with six lines', async () => {
  const text = await wholeFile('lists', experimentOf({ name: 'a "b"' }), [])
  expect(text.split('\n', 6)).toEqual([
    '"BehaviorSpace results (NetLogo 6.4.0)","Lists version 2.0"',
    '"Model.nlogo"',
    '"a ""b"""',
    expect.stringMatching(/^"\d\d\/\d\d\/\d{4} \d\d:\d\d:\d\d:\d{3} [+-]\d{4}"$/),
    '"min-pxcor","max-pxcor","min-pycor","max-pycor"',
    '"-5","5","-5","5"',
  ])
})

test('stats group runs that are not adjacent, whatever their values are', async () => {
  const constants = [listed('x', true, [1, 'a,b'])]
  const experiment = experimentOf({ repetitions: 3, sequentialRunOrder: false, metrics: ['m'], constants })
  const runs = [1, 10, 2, 10, 6, 10].map((value, index) => result(index + 1, [[1, value]]))
  expect(await fileOf('stats', experiment, runs)).toBe(
    lines('"x","[step]","(mean) m","(std) m"', `"true","1","3","${Math.sqrt(14 / 3)}"`, '"[1 a,b]","1","10","0"'),
  )
})

test('lists flatten, and name their places only as NetLogo does', async () => {
  const experiment = experimentOf({ metrics: ['m'] })
  const heading = '"[reporter]","[run number]","[step]"'
  expect(await fileOf('lists', experiment, [result(1, [[0, [[1, 2], 'a,b']]])])).toBe(
    lines(`${heading},"[0]","[1]","[2]"`, '"m","1","0","1","2","a,b"'),
  )
  const empty = [result(1, [[0, []]])]
  expect(await fileOf('lists', experiment, empty)).toBe(lines(heading, '"m","1","0",""'))
  expect(await fileOf('lists', experiment, empty, { hasTable: false })).toContain(`${heading},"[0]"\n`)
})

test('the spreadsheet leaves out an abandoned run, and keeps one that was never measured', async () => {
  const experiment = experimentOf({ repetitions: 2, metrics: ['m'], runMetricsCondition: 'false' })
  const runs = [result(1, [[0, 7]], { abandoned: true }), result(2, [])]
  expect(await fileOf('spreadsheet', experiment, runs)).toBe(
    lines(
      '"[run number]","2","2"',
      '"[reporter]","[step]","m"',
      ...['final', 'min', 'max', 'mean'].map((label) => `"[${label}]",,`),
      '"[total steps]","1","1"',
      '',
      '"[all run data]","[step]","m"',
      ',,',
    ),
  )
  expect(await fileOf('table', experiment, runs)).toContain('"1","0","7"\n')
})

test('a spreadsheet too large to hold is written in more passes', async () => {
  const experiment = experimentOf({ repetitions: 2, metrics: ['m'], runMetricsEveryStep: true })
  const long = (run, step) => String(run * 10 + step).repeat(1_500_000)
  const steps = [0, 1, 2, 3]
  const runs = [1, 2].map((run) =>
    result(
      run,
      steps.map((step) => [step, long(run, step)]),
    ),
  )
  let passes = 0
  const text = await wholeFile('spreadsheet', experiment, runs, { runs: () => (passes++, runs) })
  const expected = lines(...steps.map((step) => `,"${step}","${long(1, step)}","${step}","${long(2, step)}"`))
  expect(text.endsWith(`"[all run data]","[step]","m","[step]","m"\n${expected}`)).toBe(true)
  expect(passes).toBe(3)
})

test.each(['table', 'tidy'])('gives way in the middle of a long run in %s', async (format) => {
  const experiment = experimentOf({ metrics: ['m'], runMetricsEveryStep: true })
  let read = 0
  let mostReadAtOnce = 0
  const counted = (step) => Object.defineProperty([step], 1, { get: () => (read++, 'x'), enumerable: true })
  const runs = [
    result(
      1,
      Array.from({ length: 5000 }, (_, step) => counted(step)),
    ),
  ]
  function giveWay() {
    mostReadAtOnce = Math.max(mostReadAtOnce, read)
    read = 0
  }
  await wholeFile(format, experiment, runs, { giveWay })
  expect(mostReadAtOnce).toBe(500)
})

test('tidy CSV has plain numbers, and no two headings alike', async () => {
  const experiment = experimentOf({ metrics: ['on?', 'tiny', 'failing', 'say'], constants: [listed('on?', true)] })
  expect(await wholeFile('tidy', experiment, [result(1, [[1, false, 1e-4, null, 'a "b"']], { seed: -3 })])).toBe(
    lines('"run","seed","on?","step","on?_2","tiny","failing","say"', '1,-3,TRUE,1,FALSE,0.0001,,"a ""b"""'),
  )
})

test.each(['table', 'spreadsheet', 'stats', 'lists', 'tidy'])('no text becomes a formula in %s', async (format) => {
  const experiment = experimentOf({ name: '=name', metrics: ['-m', '@n'], constants: [listed('+x', ' =value')] })
  const runs = [result(1, [[1, '=text', ['=item', -2]]])]
  const more = { modelName: '\t=model' }
  const startsFormula = /(^|,)"\s*([=+@]|-[^\d])/m
  expect(await wholeFile(format, experiment, runs, more)).toMatch(startsFormula)
  const guarded = await wholeFile(format, experiment, runs, { ...more, guardsFormulas: true })
  expect(guarded).not.toMatch(startsFormula)
  expect(guarded).toContain(`"' =value"`)
  expect(guarded).not.toContain(`'-2`)
})
