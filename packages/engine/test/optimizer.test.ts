import { checkProgram, checkSnippet, Kind, Type } from '@bale/lang'
import { describe, expect, test } from 'vitest'
import { normalize } from '../src/compile/compiler.ts'
import { Effects } from '../src/optimize/effects.ts'
import { orderFreeWrites } from '../src/optimize/order-free.ts'
import { InferredTypes } from '../src/optimize/types.ts'
import { Effect } from '../src/primitives/primitive.ts'
import { failureOf, open } from './support/open.ts'

const DECLARATIONS = 'globals [g] patches-own [heat next wet?] turtles-own [energy]\n'

function analyse(code) {
  const program = checkProgram({ code: DECLARATIONS + code })
  for (const procedure of program.procedures) normalize(procedure, program)
  return program
}

/** Runs commands both ways, and gives the optimized model once the worlds and the errors are seen to agree. */
function bothWays(code, ...commands) {
  const [plain, optimized] = [false, true].map((optimize) => {
    const model = open(DECLARATIONS + code, { optimize })
    return { ...model, failures: commands.map((each) => failureOf(() => model.run(each))) }
  })
  expect([optimized.failures, optimized.printed, optimized.world()]).toEqual([
    plain.failures,
    plain.printed,
    plain.world(),
  ])
  return optimized
}

describe("NetLogo's rewrites", () => {
  test.each([
    ['one-of turtles with [true]', 'one-of with'],
    ['one-of other turtles with [true]', 'one-of'],
    ['any? other turtles with [true]', 'any? other with'],
    ['count turtles with [true] > 0', 'any? with'],
    ['count turtles with [true] >= 1', '>='],
    ['patches with [pxcor = g]', '__patchcol'],
    ['patches with [pxcor = max-pxcor]', 'with'],
    ['sum [heat] of neighbors', 'sum of neighbors'],
    ['sum [heat + 1] of neighbors', 'sum'],
  ])('%s becomes %s', (text, name) => {
    const program = analyse('')
    const snippet = checkSnippet(program, { text, kind: 'reporter', source: '', runBy: Kind.turtle })
    normalize(snippet, program)
    expect(snippet.statements[0].command.inputs[0].syntax.name).toBe(name)
  })
})

describe('type inference', () => {
  function resultOf(code) {
    const { procedures } = analyse(`to use __ignore result end ${code}`)
    return new InferredTypes(procedures, { inputsFromCalls: true }).of(procedures[0].statements[0].command.inputs[0])
  }

  test.each([
    ['to-report result let a 1 set a a + 1 report a end', Type.number],
    ['to-report result let a 1 let f [-> set a "x"] report a end', Type.number | Type.string],
    ['to-report result report same 1 end to-report same [x] report x end', Type.number],
    ['to-report result report one-of patches with [wet?] end', Type.patch | Type.nobody],
    ['to-report result report [self] of one-of turtles end', Type.turtle],
    ['to-report result report g end', Type.any],
    ['to-report result run g report 1 end', Type.any],
  ])('%s', (code, type) => {
    expect(resultOf(code)).toBe(type)
  })

  test('drops the checks that cannot fail', () => {
    const checks = (optimize) =>
      open('to go let a 1 repeat 3 [ set a a * a ] end', { optimize })
        .sources.join('')
        .match(/typeof/g)
    expect(checks(true)).toBeNull()
    expect(checks(false)).not.toBeNull()
  })

  test('later code may pass a procedure what the model never does', () => {
    const { failures } = bothWays('to go add 1 end to add [x] set g x + x end', 'go', 'add "a"', 'run "add [1]"')
    expect(failures.map((failure) => failure?.split('\n')[0])).toEqual([
      undefined,
      '+ expected input to be a number but got the string "a" instead.',
      '+ expected input to be a number but got the list [1] instead.',
    ])
  })

  test('later code may put anything in a patch variable that is kept as numbers', () => {
    const model = bothWays(
      'to go ask patches [ set heat heat + 1 ] end',
      'go',
      'ask patch 0 0 [ set heat [1] ]',
      'diffuse heat 1',
      'go',
    )
    expect(model.workspace.world.columns.get('heat').numbers).toBeInstanceOf(Float64Array)
    expect(model.report('[heat] of patch 0 0')).toBe('[1]')
  })
})

describe('effects', () => {
  test.each([
    ['to a let x heat set x 2 end', Effect.none],
    ['to a b end to b set g random 2 a end', Effect.writes | Effect.draws],
    ['to a if true [ die ] end', Effect.writes | Effect.kills],
    ['to a run g end', Effect.unknown],
  ])('%s', (code, effects) => {
    const { procedures } = analyse(code)
    expect(new Effects(procedures).ofProcedure(procedures[0])).toBe(effects)
  })
})

describe('an order-free ask', () => {
  test.each([
    ['set next count neighbors with [wet?]', true],
    ['set heat heat / 2 set pcolor heat', true],
    ['if wet? [ set g g + 1 ]', true],
    ['cool', true],
    ['set heat sum [heat] of neighbors', false],
    ['set heat random 2', false],
    ['set next mean [heat] of neighbors', false],
    ['set g g + heat', false],
    ['set g g + 1 set heat g', false],
    ['set total total + heat', false],
    ['ask patch 0 0 [ set heat 1 ]', false],
    ['print heat', false],
  ])('%s: %s', (commands, isFree) => {
    const { procedures } = analyse(
      `to go let total 0 ask patches [ ${commands} ] end to cool let x heat set heat x - 1 end`,
    )
    const block = procedures[0].statements[1].command.inputs[1]
    expect(orderFreeWrites(block, new Effects(procedures)) !== null).toBe(isFree)
  })

  test('that fails leaves the world as the shuffled one would', () => {
    const { failures } = bothWays('to go ask patches [ set g g + 1 set heat 1 / pxcor ] end', 'go', 'show random 100')
    expect(failures[0]).toMatch(/^Division by zero/)
  })
})

describe('fusion', () => {
  test.each([
    'count neighbors with [wet? = 0]',
    'any? other turtles-here',
    'sum [energy] of link-neighbors',
    'count turtles-on neighbors4',
  ])('%s makes no agentset', (reporter) => {
    const model = bothWays(
      `to go ask turtles [ show ${reporter} ] end`,
      'crt 5 [ create-links-with other turtles fd 1 ] go',
    )
    expect(model.printed).toHaveLength(5)
    expect(model.sources[1]).not.toMatch(/new k/)
  })

  test('turtles keep their order of arrival from before anyone asks who is on a patch', () => {
    const model = bothWays(
      '',
      'crt 5 foreach [3 1 4] [ n -> ask turtle n [ setxy 2 2 ] ]',
      'set g [turtles-here] of patch 2 2',
    )
    expect(model.world()).toContain('{turtles 3 1 4}')
  })
})

describe('code that takes turns', () => {
  const CODE = 'to go ask-concurrent turtles [ walk 3 ] end to walk [n] fd 1 set energy 1 / n walk n - 1 end'

  test('is a state machine, and keeps every frame of a call that became a loop', () => {
    const model = bothWays(CODE, 'crt 3 go')
    expect(model.sources[1]).not.toContain('yield')
    expect(model.failures[0].match(/procedure WALK/g)).toHaveLength(4)
  })

  test('gives each pass of a loop its own variable, where a closure keeps it', () => {
    const model = bothWays(
      '',
      'set g [] crt 1 ask-concurrent turtles [ repeat 2 [ let x length g set g lput [-> x] g ] ]',
    )
    expect(model.report('map runresult g')).toBe('[0 1]')
  })
})

describe('a growing list', () => {
  const CODE = 'to add set g lput length g g end'

  test('does not change under whoever has read it', () => {
    const model = bothWays(CODE, 'set g [] add add let before g add set g lput g g add print before print g')
    expect(model.printed).toEqual(['[0 1]\n', '[0 1 2 [0 1 2] 4]\n'])
  })

  test('does not change under a host that has read it', () => {
    const model = bothWays(CODE, 'set g [] add add')
    const before = model.workspace.getGlobal('g')
    model.run('add')
    expect(before).toEqual([0, 1])
  })
})
