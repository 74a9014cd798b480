import { constants, tokenize } from '@bale/lang'
import { DECLARATION_KEYWORDS, vocabulary2d, vocabulary3d } from '@bale/lang/editing'
import { describe, expect, test } from 'vitest'
import { INPUT } from '../src/entries.ts'
import { byName, chapters, search } from '../src/index.ts'
import { runExample } from './example-world.ts'

const entries = chapters.flatMap((chapter) => chapter.entries)
const named = byName(chapters)
const primitives = new Map([...vocabulary3d.primitives, ...vocabulary2d.primitives])
const { variables } = vocabulary3d
const language = [...primitives.keys(), ...variables.keys(), ...constants.keys(), ...DECLARATION_KEYWORDS]
const namesIn = (title) => chapters.find((chapter) => chapter.title === title).entries.map(({ name }) => name)

describe('the entries', () => {
  test('cover every primitive, alias, built-in variable, constant and keyword', () => {
    expect(language.filter((name) => !named.has(name))).toEqual([])
  })

  test('describe nothing else, and nothing twice', () => {
    const names = entries.map(({ name }) => name)
    expect(names.filter((name) => !language.includes(name)).sort()).toEqual(['->', 'end', 'startup'])
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([])
  })

  test('name as many inputs as the primitive takes', () => {
    const reserved = namesIn('Retired and reserved')
    const wrong = entries.filter(({ name, usage }) => {
      const syntax = primitives.get(name)
      if (!syntax || reserved.includes(name)) return false
      const wanted = syntax.defaultArity + Number(syntax.optionalBlock) + Number(syntax.left !== 0)
      return usage.match(INPUT).length !== wanted + 1
    })
    expect(wrong.map(({ usage }) => usage)).toEqual([])
  })

  test('have an example that uses the name, if they are official', () => {
    // The first two need files or extensions to show anything.
    const excused = ['extensions', '__includes', ...namesIn('Unofficial'), ...namesIn('Retired and reserved')]
    const uses = (name, { declarations, commands, reporter }) =>
      tokenize([declarations, commands, reporter].join('\n')).some((token) => token.text === name)
    const lacking = entries.filter(({ name, examples }) => !examples.some((example) => uses(name, example)))
    expect(lacking.map(({ name }) => name).filter((name) => !excused.includes(name))).toEqual([])
  })

  test('mention only names that exist', () => {
    const mentioned = entries.flatMap(({ text }) => [...text.matchAll(/`([\w?-]+)`/g)].map((found) => found[1]))
    expect(mentioned.filter((name) => !named.has(name))).toEqual([])
  })

  test('start with a sentence that stands alone', () => {
    expect(named.get('white').summary).toBe('The color number 9.9, the lightest shade of gray.')
    expect(named.get('bf').summary).toBe('Reports a list or string without its first item.')
    expect(named.get('round').summary).toBe('Rounds to the nearest whole number.')
  })
})

describe.each(chapters.filter((chapter) => chapter.entries.some(({ examples }) => examples.length > 0)))(
  'the examples of $title',
  (chapter) => {
    const examples = chapter.entries.flatMap(({ name, examples }) => examples.map((example) => ({ name, example })))
    // A reader has another seed, so a stated result must hold for more than one.
    test.each(examples)('$name', ({ example }) => {
      for (const seed of [1, 2]) {
        const { value, output } = runExample(example, seed, chapter.title === 'NetLogo 3D')
        expect(value).toBe(example.value)
        if (example.output !== undefined) expect(output).toBe(example.output)
      }
    })
  },
)

describe('search', () => {
  const found = (query) => search(entries, query).map(({ name }) => name)

  test('puts an exact name or alias first', () => {
    expect([found('fd')[0], found('Random')[0], found('one of')[0]]).toEqual(['forward', 'random', 'one-of'])
  })

  test('looks in the text too, and takes either spelling of colour', () => {
    expect(found('bell curve')).toEqual(['random-normal'])
    expect(found('scale colour')[0]).toBe('scale-color')
    expect(found('zzz')).toEqual([])
  })
})
