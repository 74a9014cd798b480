import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import {
  applyEdits,
  colorRuns,
  indentLines,
  indexFile,
  renameEdits,
  suggest,
  Symbols,
  whyNotRename,
} from '../src/editing/index.ts'
import { checkProgram } from '../src/index.ts'

/** A | in the code marks the cursor. */
function at(marked) {
  const [text, offset] = [marked.replace('|', ''), marked.indexOf('|')]
  const symbols = new Symbols([indexFile(text, '')])
  const name = symbols.nameAt('', offset)
  return { text, offset, symbols, definition: name && symbols.definitionOf(name) }
}

function renamed(marked, newName) {
  const { text, symbols, definition } = at(marked)
  return whyNotRename(symbols, definition, newName) ?? applyEdits(text, renameEdits(symbols, definition, newName))
}

describe('renaming', () => {
  test.each([
    ['globals [ g| ] to a set G g ; g\nprint "g" end', 'globals [ n ] to a set n n ; g\nprint "g" end'],
    ['to a let x| 1 print x end to b let x 2 end', 'to a let n 1 print n end to b let x 2 end'],
    [
      'to a ifelse true [ let x 1 show x| ] [ let x 2 show x ] end',
      'to a ifelse true [ let n 1 show n ] [ let x 2 show x ] end',
    ],
    ['to a let x| map [ x -> x ] [] show x end', 'to a let n map [ x -> x ] [] show n end'],
    ['to a show map [ [ y x ] -> x| + y ] [] end', 'to a show map [ [ y n ] -> n + y ] [] end'],
    ['to a let [ x y ] [ 1 2 ] show y| end', 'to a let [ x n ] [ 1 2 ] show n end'],
    ['to a [ x ] show x| end to b [ x ] end', 'to a [ n ] show n end to b [ x ] end'],
    ['to a| ask turtles [ a\nto b a end', 'to n ask turtles [ n\nto b n end'],
    ['to a let n 1 end to b let x| 1 end', 'to a let n 1 end to b let n 1 end'],
  ])('%s', (before, after) => expect(renamed(before, 'n')).toBe(after))

  test('a breed takes the words made from that one of its names', () => {
    const code = 'breed [ mice mouse ] mice-own [ f ] to a create-mice| 1 show is-mouse? one-of mice-here end'
    expect(renamed(code, 'rats')).toBe(
      'breed [ rats mouse ] rats-own [ f ] to a create-rats 1 show is-mouse? one-of rats-here end',
    )
    expect(renamed('directed-link-breed [ debts debt| ] to a create-debt-to b show my-debts end', 'loan')).toBe(
      'directed-link-breed [ debts loan ] to a create-loan-to b show my-debts end',
    )
  })

  test.each([
    ['fd', 'fd is already a primitive.'],
    ['Color', 'color is already a built-in variable.'],
    ['red', 'red is already a constant.'],
    ['other-one', 'other-one is already a name in this model.'],
    ['mice-here', 'mice-here is already a name in this model.'],
    ['step', 'step is already a local variable or an input.'],
    ['my-own', 'my-own would be read as a keyword.'],
    ['two words', 'A name is one word'],
    ['3d', 'A name is one word'],
    ['', 'Type the new name.'],
  ])('to "%s" is refused', (name, reason) => {
    expect(renamed('globals [ g| other-one ] breed [ mice mouse ] to a [ step ] end', name)).toContain(reason)
  })

  test('a breed may not bring a word that is taken, nor a local hide another', () => {
    expect(renamed('breed [ mice| mouse ] to create-rats end', 'rats')).toBe(
      'create-rats is already a name in this model.',
    )
    expect(renamed('to a let x 1 if true [ let y| 2 ] end', 'x')).toBe('x is already a local variable or an input.')
  })
})

describe('completion', () => {
  function offered(marked) {
    const { symbols, offset } = at(marked)
    return suggest(symbols, '', offset, false)?.options.map(({ name }) => name) ?? null
  }

  test('offers the locals in scope, the model’s names and the language’s', () => {
    const names = offered('breed [ mice mouse ] to a [ speed ] if true [ let gone 1 ] let near 2 s| let later 3 end')
    expect(names).toEqual(expect.arrayContaining(['speed', 'near', 'a', 'hatch-mice', 'setxy', 'pcolor', 'red', 'end']))
    expect(names.filter((name) => ['gone', 'later', 'globals', '__boom', 'movie-start'].includes(name))).toEqual([])
  })

  test('offers only declarations outside a procedure', () => {
    expect(offered('breed [ mice mouse ] m|')).toContain('mice-own')
    expect(offered('to a end f|')).not.toContain('forward')
  })

  test.each(['to a ; f|', 'to a print "f|', 'to f|', 'to a let f|', 'globals [ f| ]', 'to a [ f| ] end'])(
    'is silent in %s',
    (marked) => expect(offered(marked)).toBeNull(),
  )
})

test('colours follow what a word is in this model', () => {
  const { text, symbols } = at('|breed [ mice mouse ] to a create-mice 1 [ set breed mice show xcor + red ] ; hi')
  expect(
    colorRuns(text, symbols)
      .map(({ start, end, coloring }) => `${text.slice(start, end)}=${coloring}`)
      .join(' '),
  ).toBe(
    'breed=keyword to=keyword create-mice=command 1=constant set=command breed=reporter show=command xcor=reporter +=reporter red=constant ; hi=comment',
  )
})

test('the checker can go on to the next procedure', () => {
  const messages = []
  checkProgram({
    code: 'to a oops end to b fd end to c report 1 end to d a end',
    onError: ({ code }) => messages.push(code),
  })
  expect(messages).toEqual(['undefined-name', 'missing-input', 'report-in-command'])
})

test('half-written code has an index, suggestions and an indentation', () => {
  const words = fc.constantFrom(
    ...'to to-report end let [ ] ( ) -> x y breed globals __includes " ; \n x-own'.split(' '),
  )
  fc.assert(
    fc.property(fc.array(words, { maxLength: 14 }), (some) => {
      const text = some.join(' ')
      const symbols = new Symbols([indexFile(text, '')])
      for (const local of symbols.indexes[0].locals) expect(symbols.usesOf(local).length).toBeGreaterThan(0)
      expect(suggest(symbols, '', text.length, false)?.from ?? 0).toBeLessThanOrEqual(text.length)
      expect(Math.min(...indentLines(text.split('\n')))).toBeGreaterThanOrEqual(0)
    }),
    { numRuns: 1000, seed: 1 },
  )
})
