import fc from 'fast-check'
import { expect, test } from 'vitest'
import { checkProgram, CompileError, Lexer, primitives, quoteString, tokenize } from '../src/index.ts'

const SEEDED = { seed: 1, numRuns: 3000 }

test('tokens cover any text but its white space, in order', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...'"\\{};1e.- \n[a'.split('')) }),
  )
  fc.assert(
    fc.property(text, (source) => {
      let position = 0
      for (const token of tokenize(source)) {
        expect(source.slice(position, token.start).trim()).toBe('')
        expect(source.slice(token.start, token.end)).toBe(token.text)
        position = token.end
      }
      expect(position).toBe(source.length)
    }),
    SEEDED,
  )
})

test('a quoted string reads back as itself', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      expect(new Lexer(quoteString(text)).next().value).toBe(text)
    }),
    SEEDED,
  )
})

test('any run of words either checks or gives a compile error inside the text', () => {
  const word = fc.oneof(
    fc.constantFrom(...primitives.keys()),
    fc.constantFrom(...'[ ] [ ] ( ) -> 1 "a" a b g go let set of show color mice end to { ,'.split(' ')),
  )
  fc.assert(
    fc.property(fc.array(word, { maxLength: 12 }), (words) => {
      const code = `globals [g] breed [mice mouse] to go [a] ${words.join(' ')} end`
      try {
        checkProgram({ code })
      } catch (error) {
        expect(error).toBeInstanceOf(CompileError)
        expect(error.range.end).toBeLessThanOrEqual(code.length)
      }
    }),
    { ...SEEDED, numRuns: 10_000 },
  )
})
