// Each tenfold rise in agents at the same density, and a million of each. Run: npx tsx bench/scaling.ts [COUNT…]
import { modelSource, rounded, seconds, startControl } from './control.ts'

const SIZES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100, 1000, 10_000, 100_000]
const ROUNDS = 5
/** Agents times steps in one timed run, so that every size runs about as long. */
const WORK = 400_000

const CODE = `
patches-own [ grass ]
turtles-own [ energy ]
to make-world [ patch-count turtle-count ]
  clear-all
  random-seed 1
  let side round sqrt patch-count
  resize-world 0 (side - 1) 0 (side - 1)
  create-turtles turtle-count [ setxy random-xcor random-ycor ]
end`

/** `n` stands for the size. Each step does work in proportion to it. */
const CASES: Record<string, { setup: string; step: string }> = {
  'moving turtles': {
    setup: 'make-world n n',
    step: 'ask turtles [ rt random 90 fd 1 set energy count turtles-here ]',
  },
  patches: {
    setup: 'make-world n 0',
    step: 'ask patches [ set grass grass + random-float 1 ] diffuse grass 0.5',
  },
  'in-radius': {
    setup: 'make-world n n / 2',
    step: 'ask turtles [ set energy count other turtles in-radius 3 fd 1 ]',
  },
  'births and deaths': {
    setup: 'make-world n n',
    step: 'ask n-of (n / 10) turtles [ hatch 1 [ fd 1 ] ] ask n-of (n / 10) turtles [ die ]',
  },
  'link lookups': {
    setup: 'make-world n n ask turtles [ repeat 2 [ create-link-with turtle ((who + 1 + random 50) mod n) ] ]',
    step: 'ask turtles [ let other-who (who + 7) mod n if link-neighbor? turtle other-who [ ask link who other-who [ set thickness 1 ] ] ]',
  },
}

for (const [name, { setup, step }] of Object.entries(CASES)) {
  const source = modelSource(
    `globals [ n ]\n${CODE}\nto setup [ size-wanted ] ${withSize(setup)} end\nto go ${step} end`,
  )
  const sizes = SIZES.map((size) => ({ size, control: startControl(), best: Infinity }))
  for (const { size, control } of sizes) {
    await control.call('open', { source })
    await control.call('command', { code: `setup ${size}` })
  }
  // The sizes take turns, so that a busy moment on the machine falls on all.
  for (let round = 0; round < ROUNDS; round++) {
    for (const run of sizes) {
      const steps = Math.ceil(WORK / run.size)
      const took = await seconds(() => run.control.call('command', { code: `repeat ${steps} [ go ]` }))
      run.best = Math.min(run.best, took / steps)
    }
  }
  const stepMs = sizes.map(({ best }) => best * 1000)
  const megabytes = sizes.map(({ control }) => control.peakMegabytes())
  for (const { control } of sizes) control.stop()
  const figures = {
    stepMs: stepMs.map((ms) => rounded(ms, 3)),
    timeRatios: ratios(stepMs),
    megabytes,
    memoryRatios: ratios(megabytes),
  }
  console.log(JSON.stringify({ case: name, sizes: SIZES, ...figures }))
}

const control = startControl()
await control.call('open', { source: modelSource(CODE) })
const code =
  'make-world 1000000 1000000 repeat 3 [ ask turtles [ rt 1 fd 1 set energy count turtles-here set grass 1 ] ]'
const took = await seconds(() => control.call('command', { code }))
console.log(
  JSON.stringify({
    case: 'a million turtles on a million patches',
    seconds: rounded(took),
    megabytes: control.peakMegabytes(),
  }),
)
control.stop()

/** `clear-all` zeroes the global, so the set-up uses its input and stores it last. */
function withSize(setup: string): string {
  return `${setup.replace(/\bn\b(?!-)/g, 'size-wanted')} set n size-wanted`
}

function ratios(values: readonly number[]): number[] {
  return values.slice(1).map((value, index) => rounded(value / values[index], 1))
}
