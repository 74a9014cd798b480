import { MAX_NESTING, primitivesByTopic } from '@bale/lang'
import { describe, expect, test } from 'vitest'
import { behaviourOf } from '../src/primitives/registry.ts'
import { failureOf, open } from './support/open.ts'

test('every primitive has a behaviour', () => {
  const { retired: _retired, internal: _internal, ...usable } = primitivesByTopic
  const missing = Object.values(usable)
    .flat()
    .filter(({ name }) => !behaviourOf(name))
  expect(missing.map(({ name }) => name)).toEqual(['let', 'set'])
})

describe.each([true, false])('with optimize %s', (optimize) => {
  test.each([
    ['2 ^ 3 ^ 2', '64'],
    ['true or true and false', 'false'],
    ['(- 3 ^ 2)', '9'],
    ['list (-7 mod 3) (remainder -7 3)', '[2 -1]'],
    ['list 1.0E-4 12345678.5', '[1.0E-4 1.23456785E7]'],
    ['(map word ["a" "b"] [1 2] [3 4])', '["a13" "b24"]'],
    ['map runresult ["1 + 1" "list 1 2 3"]', '[2 [1 2 3]]'],
    ['[list pxcor pycor] of patch 1 2', '[1 2]'],
    ['[[a b] -> (a + b) * 2]', '(anonymous reporter: [ [a b] -> a + b * 2 ])'],
    ['map [i -> item i (sort [3 "a" 1])] [0 1]', '[1 3]'],
    ['(range 0 1 0.25)', '[0 0.25 0.5 0.75]'],
    ['remove-duplicates (list [1] "1" [1] 1 no-turtles (turtle-set))', '[[1] "1" 1 (agentset, 0 turtles)]'],
    ['count patches with [pxcor = 0.5]', '0'],
  ])('%s is %s', (reporter, value) => {
    expect(open('', { optimize }).report(reporter)).toBe(value)
  })

  test("`random` gives NetLogo 6.4's first draw from seed 0", () => {
    expect(open('', { optimize }).report('random 1000')).toBe('983')
  })

  test('an error names the agent, the primitive and each caller', () => {
    const model = open('to go foreach [0] [ n -> ask turtles [ fd 1 / n ] ] end', { optimize })
    expect(failureOf(() => model.run('crt 1 go')).split('\n')).toEqual([
      'Division by zero.',
      'error while turtle 0 running /',
      '  called by (anonymous command: [ n -> ask turtles [ fd 1 / n ] ])',
      '  called by procedure GO',
      '  called by procedure __EVALUATOR',
    ])
  })

  test('endless recursion is an error that `carefully` catches', () => {
    const model = open('to-report deep [n] report 1 + deep n end', { optimize })
    model.run('carefully [ show deep 1 ] [ type error-message ]')
    expect(model.printed).toEqual(['stack overflow (recursion too deep)'])
  })

  test('a breed with no default shape of its own takes that of `turtles`', () => {
    const model = open('breed [cows cow]', { optimize })
    model.run('set-default-shape turtles "cow" create-cows 1')
    expect(model.report('[shape] of cow 0')).toBe('"cow"')
  })

  test('a live set stays sorted through births, deaths and changes of breed', () => {
    const model = open('breed [cows cow]', { optimize })
    for (const changes of [1, 3, 40]) {
      model.run(`repeat 20 [
        create-cows ${changes}
        repeat ${changes} [ ask one-of turtles [ set breed one-of list cows turtles ] ]
        ask up-to-n-of (${changes} / 2) turtles [ die ]
        if cows != turtles with [ breed = cows ] or count cows != length sort cows [ error "differs" ] ]`)
      const order = model.workspace.world.turtleBreeds[0].members().map((cow) => cow.who)
      expect(order).toEqual(order.toSorted((a, b) => a - b))
    }
  })

  test('agents take turns a step at a time in `ask-concurrent`', () => {
    const model = open('globals [log*] to walk [n] set log* lput who log* if n > 0 [ walk n - 1 ] end', { optimize })
    model.run('set log* [] crt 2 ask-concurrent turtles [ walk 2 ]')
    expect(['[0 1 0 1 0 1]', '[1 0 1 0 1 0]']).toContain(model.report('log*'))
  })

  test("a model's names and strings never become JavaScript", () => {
    const model = open('globals [constructor] to __proto__ set constructor "\\"); throw 1; //`${x}" end', { optimize })
    model.run('__proto__')
    expect(model.report('length constructor')).toBe('20')
    expect(model.sources.join('')).not.toMatch(/throw 1|__proto__/)
  })

  test('code nested to the limit compiles and runs', () => {
    const depth = MAX_NESTING / 2 - 5
    const model = open('globals [g]', { optimize })
    model.run(`${'ask patch 0 0 [ '.repeat(depth)} set g 1${' + g'.repeat(depth / 2)} ${']'.repeat(depth)}`)
    expect(model.report('g')).toBe('1')
  })
})

test.each([
  ['resize-world 0 99999 0 99999', 'That would make 10,000,000,000 patches, and the limit is 25,000,000.'],
  ['crt 1e9', 'That would make 1,000,000,000 turtles, and the limit is 25,000,000.'],
  ['show range 1e10', 'That would make 10,000,000,000 items, and the limit is 100,000,000.'],
  ['let s "a" loop [ set s word s s ]', 'The model made a list or a string that is too long.'],
])('%s is refused, and the world goes on', (commands, message) => {
  const model = open()
  expect(failureOf(() => model.run(commands)).split('\n')[0]).toBe(message)
  expect(model.report('count patches')).toBe('121')
})
