import { describe, expect, test } from 'vitest'
import { button, failureOf, open } from './support/open.ts'

describe.each([true, false])('a command that calls itself last, with the optimizer %s', (optimize) => {
  test('goes deeper than any stack, and still ends if it never would', () => {
    const code = 'to dive [ n total ]  ifelse n = 0 [ type total ] [ if true [ dive n - 1 total + n ] ]  end'
    const model = open(code, { optimize })
    model.run('dive 500000 0')
    expect(model.printed).toEqual(['125000250000'])
    expect(() => model.run('dive -1 0')).toThrow('stack overflow (recursion too deep)')
  })

  test('has inputs of its own at each depth', () => {
    const code =
      'to gather [ n kept ]  ifelse n = 0 [ type map runresult kept ] [ gather n - 1 lput [ -> n ] kept ]  end'
    const model = open(code, { optimize })
    model.run('gather 3 []')
    expect(model.printed).toEqual(['[3 2 1]'])
  })

  test('leaves the stack trace of nested calls', () => {
    const traceWith = (after) => {
      const model = open(`to dive [ n ]  let x 1 / n  dive n - 1  ${after}  end`, { optimize })
      return failureOf(() => model.run('dive 3'))
    }
    expect(traceWith('')).toBe(traceWith('print n'))
    expect(traceWith('').match(/procedure DIVE/g)).toHaveLength(4)
  })

  test('lifts a forever button only by a stop in the outermost call', () => {
    const widgets = [button('dive 0'), button('dive 2')]
    const { workspace } = open('to dive [ n ]  if n = 0 [ stop ]  dive n - 1  end', { optimize, widgets })
    expect([0, 1].map((index) => workspace.startButton(index).runPass())).toEqual([false, true])
  })
})
