import { expect, test } from 'vitest'
import { restoreState, saveState } from '../src/index.ts'
import { failureOf, open, plot, slider } from './support/open.ts'
import { randomProgram } from './support/random-program.ts'

function copyOf(model, code, options) {
  const copy = open(code, options)
  const losses = restoreState(copy.workspace, structuredClone(saveState(model.workspace)))
  return { ...copy, losses }
}

test('a run that is saved and restored after every command ends as one that never was', () => {
  let compared = 0
  for (let seed = 0; seed < 10; seed++) {
    const { code, later } = randomProgram(seed)
    if (failureOf(() => open(code))) continue
    const straight = open(code)
    let restored = open(code)
    for (const [commands, agentKind] of later) {
      restored = copyOf(restored, code)
      if (restored.losses.length > 0) break
      const outcome = (model) => [failureOf(() => model.run(commands, agentKind)), model.world()]
      expect(outcome(restored), `seed ${seed}: ${commands}`).toEqual(outcome(straight))
      compared++
    }
  }
  expect(compared).toBeGreaterThan(40)
})

test('orders, dead slots, ties, default shapes and plots all come back', () => {
  const code = 'globals [ some ] breed [ cats cat ] directed-link-breed [ ropes rope ]'
  const options = { widgets: [plot('plot count turtles')] }
  const model = open(code, options)
  model.run(`resize-world -2 9 -3 4  set-default-shape cats "circle"  create-cats 12  ask cats [ fd 2 bk 2 ]
    ask cat 0 [ create-ropes-to other cats [ tie ] ]  set some turtle-set shuffle sort cats  ask cat 5 [ die ]
    follow cat 3  reset-ticks  tick  create-temporary-plot-pen "extra"  plot-pen-up  plotxy 40 50`)
  const copy = copyOf(model, code, options)
  for (const one of [model, copy]) {
    one.run('create-cats 1  ask some [ set label random 100 ]  ask cat 0 [ fd 1 ]  plot 3  tick')
    one.run('ask one-of cats [ set label [ who ] of turtles-here ]')
  }
  expect(copy.world()).toBe(model.world())
})

test('anonymous procedures are compiled again, and one that held a local says so', () => {
  const code = 'globals [ fs kept ] to setup  let n 2  set fs (list [ x -> x * 3 ] [ -> crt 1 ])  set kept [ -> n ] end'
  const model = open(code)
  model.run('setup')
  const copy = copyOf(model, code)
  copy.run('run last fs')
  expect(copy.report('(list (runresult item 0 fs 2) count turtles)')).toBe('[6 1]')
  expect(copy.losses).toEqual(['the anonymous procedure [ -> n ]'])
  expect(() => copy.report('runresult kept')).toThrow('could not be brought back')
})

test('an edited model keeps what it still has names for', () => {
  const model = open('globals [ gone size-of ] breed [ cats cat ] breed [ dogs dog ] turtles-own [ a b ]')
  model.run(
    'set size-of "big"  create-cats 1  create-dogs 1 [ set a 1  set b turtles with [ true ]  create-link-with cat 0 ]',
  )
  const copy = copyOf(model, 'breed [ dogs dog ] turtles-own [ b fresh a ]', {
    widgets: [slider('size-of', { value: 7 })],
  })
  expect(copy.report('(list size-of count links [ (list who a count b fresh) ] of turtles)')).toBe('[7 0 [[1 1 1 0]]]')
})
