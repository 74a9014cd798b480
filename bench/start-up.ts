// From starting `bale control` to a model of 300 lines opened and set up. Run: npx tsx bench/start-up.ts
import { readFileSync } from 'node:fs'
import { readModel } from '@bale/model'
import { productPath } from '@bale/sandbox'
import { rounded, seconds, startControl } from './control.ts'

const LINES = 300
const RUNS = 9

/** A sample of ours, with procedures added until its code is long enough. */
function longModel(): { source: string; lines: number } {
  const source = readFileSync(productPath('models/Word of Mouth.nlogo'), 'utf8')
  let { code } = readModel(source)
  for (let extra = 0; code.split('\n').length < LINES; extra++) {
    code += `
to mingle-${extra} [ reach ]
  ask turtles with [ any? link-neighbors ] [
    let nearest min-one-of other turtles in-radius reach [ distance myself ]
    if nearest != nobody [ face nearest set size mean [ size ] of link-neighbors ]
  ]
end`
  }
  return { source: `${code}\n${source.slice(source.indexOf('@#$#@#$#@'))}`, lines: code.split('\n').length }
}

const { source, lines } = longModel()
const times: number[] = []
for (let run = 0; run < RUNS; run++) {
  const took = await seconds(async () => {
    const control = startControl()
    await control.call('open', { source })
    await control.call('command', { code: 'setup' })
    control.stop()
  })
  times.push(took)
}
times.sort((a, b) => a - b)
console.log(
  JSON.stringify({
    case: 'start, open and set up',
    lines,
    medianSeconds: rounded(times[RUNS >> 1]),
    worstSeconds: rounded(times[RUNS - 1]),
  }),
)
