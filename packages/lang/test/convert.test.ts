import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { checkProgram, convertCode } from '../src/index.ts'

/** `savedBy` is a release such as 5.3; each counts as newer than its own pre-releases. */
function convert(code, savedBy, options = {}) {
  const isOlderThan = (release) => savedBy < Number.parseFloat(release)
  return convertCode({ code, snippets: [], interfaceGlobals: [], isOlderThan, ...options })
}

const DECLARATIONS = 'globals [xs f] breed [bugs bug] to-report add [a b] report a + b end to greet [a] end'
const tidy = (text) => text.replace(/ +/g, ' ').trim()

/** Converts statements, and makes sure that the result compiles. */
function convertBody(body, savedBy) {
  const { text } = convert(`${DECLARATIONS} to go\n${body}\nend`, savedBy).code
  checkProgram({ code: text })
  return tidy(text.split('\n')[1])
}

describe('tasks', () => {
  test.each([
    ['print map [? * 2] xs', 'print map [ ?1 -> ?1 * 2] xs'],
    ['print reduce [ ?1 + ?2 ] xs', 'print reduce [ [?1 ?2] -> ?1 + ?2 ] xs'],
    ['print (map [ ?3 ] xs xs xs)', 'print (map [ [?1 ?2 ?3] -> ?3 ] xs xs xs)'],
    ['foreach [1 2] [ print ? ]', 'foreach [1 2] [ ?1 -> print ?1 ]'],
    ['(foreach [1] [2] [ print ?2 ])', '(foreach [1] [2] [ [?1 ?2] -> print ?2 ])'],
    ['foreach [who] of bugs with [true] [ print ? ]', 'foreach [who] of bugs with [true] [ ?1 -> print ?1 ]'],
    ['print n-values add 1 2 [ ? ]', 'print n-values add 1 2 [ ?1 -> ?1 ]'],
    ['print n-values (1 + 2) [ random 5 ]', 'print n-values (1 + 2) [ random 5 ]'],
    [
      'foreach xs [ ask bugs with [ who = ? ] [ if true [ fd ? ] ] ]',
      'foreach xs [ ?1 -> ask bugs with [ who = ?1 ] [ if true [ fd ?1 ] ] ]',
    ],
    ['print sort-by [ [who] of ?1 < [who] of ?2 ] bugs', 'print sort-by [ [?1 ?2] -> [who] of ?1 < [who] of ?2 ] bugs'],
    ['foreach xs [ print map [ ? + 1 ] ? ]', 'foreach xs [ ?1 -> print map [ ??1 -> ??1 + 1 ] ?1 ]'],
    [
      'foreach map [ ? ] xs [ create-bugs ? [ fd ? ] ]',
      'foreach map [ ?1 -> ?1 ] xs [ ?1 -> create-bugs ?1 [ fd ?1 ] ]',
    ],
    ['set f task [ print 1 ]', 'set f [ [] -> print 1 ]'],
    ['print map task [ ? ] xs', 'print map [ ?1 -> ?1 ] xs'],
    ['set f list task add task +', 'set f list [ [?1 ?2] -> add ?1 ?2 ] [ [?1 ?2] -> ?1 + ?2 ]'],
    ['set f task greet run f', 'set f [ ?1 -> greet ?1 ] run f'],
    ['(run task [ greet ? ] 1)', '(run [ ?1 -> greet ?1 ] 1)'],
    ['foreach map abs xs print', 'foreach map abs xs print'],
    ['foreach xs [ run [f] of ? ]', 'foreach xs [ ?1 -> run [f] of ?1 ]'],
    ['print is-reporter-task? f', 'print is-anonymous-reporter? f'],
    ['print runresult "map [?] [1]" print "map [?]"', 'print runresult "map [ ?1 -> ?1] [1]" print "map [?]"'],
  ])('%s', (before, after) => {
    expect(convertBody(before, 5.3)).toBe(after)
  })

  test.each([
    ['foreach table:keys t [ print ? ]', 'foreach table:keys t [ ?1 -> print ?1 ]'],
    ['foreach included-reporter [1 2] [ print ? ]', 'foreach included-reporter [1 2] [ ?1 -> print ?1 ]'],
    ['foreach xs [ ask table:get t ? [ fd ? ] ]', 'foreach xs [ ?1 -> ask table:get t ?1 [ fd ?1 ] ]'],
    ['print matrix:map [ ? ] m', 'print matrix:map [ ?1 -> ?1 ] m'],
  ])('beside names of unknown arity: %s', (before, after) => {
    expect(convert('', 5.3, { snippets: [before] }).snippets[0].text).toBe(after)
  })

  test('task is an ordinary name in a model that declares it', () => {
    const code = 'globals [task] to go set task [1] end'
    expect(convert(code, 4.1).code.text).toBe(code)
  })
})

describe('retired primitives and syntax', () => {
  test.each([
    [5.1, 'print hsb 1 2 3', 'print __hsb-old 1 2 3'],
    [5.2, 'print hsb 1 2 3', 'print hsb 1 2 3'],
    [5.3, 'hubnet-set-client-interface "COMPUTER" [] hubnet-reset', 'hubnet-reset'],
    [5.3, 'histogram-from bugs with [true] [ xcor ]', 'histogram [ xcor ] of bugs with [true]'],
    [5.3, 'print random-or-random-float 2', 'print _random-or-random-float 2'],
    [4.1, 'ca crt 1 ; ca', '__clear-all-and-reset-ticks crt 1 ; ca'],
    [5.0, 'clear-all', 'clear-all'],
    [4.0, 'set [color] of bug 0 red', 'ask bug 0 [ set color red ]'],
    [
      4.0,
      'ask bugs [ set [xcor] of one-of bugs xcor + 1 ]',
      'ask bugs [ let _new-xcor-1 xcor + 1 ask one-of bugs [ set xcor _new-xcor-1 ] ]',
    ],
    [3.1, 'crt 1 create-custom-bugs 2 [ fd 1 ]', 'cro 1 create-ordered-bugs 2 [ fd 1 ]'],
    [3.1, 'print color-of random-one-of bugs', 'print [color] of one-of bugs'],
    [3.1, 'set color-of bug 0 red', 'ask bug 0 [ set color red ]'],
    [3.1, 'print values-from bugs [ value-from patch-here [ pxcor ] ]', 'print [ [ pxcor ] of patch-here ] of bugs'],
    [3.1, 'print patches-from bugs [ neighbors ]', 'print patch-set [ neighbors ] of bugs'],
    [3.1, 'print "n: " + 2 * 3 + "." print 1 + 2', 'print (word "n: " (2 * 3) ".") print 1 + 2'],
    [3.1, 'print rgb 1 0.5 0', 'print approximate-rgb (255 * 1) (255 * 0.5) (255 * 0)'],
    [3.1, 'ask bugs [ __create-links-with other-bugs-here ]', 'ask bugs [ create-links-with other bugs-here ]'],
  ])('%s: %s', (savedBy, before, after) => {
    expect(convertBody(before, savedBy)).toBe(after)
  })

  test('movies go through the vid extension', () => {
    const { code, snippets } = convert(
      'globals [n]\nto go movie-start word n ".mov" movie-set-frame-rate 15 end',
      5.3,
      {
        snippets: ['movie-grab-view movie-close'],
      },
    )
    expect(tidy(code.text)).toBe(
      'extensions [ vid ]\nglobals [ _recording-save-file-name n]\n' +
        'to go set _recording-save-file-name word n ".mov" vid:start-recorder end',
    )
    expect(snippets[0].text).toBe('vid:record-view vid:save-recording _recording-save-file-name')
  })

  test('the cf extension is built in', () => {
    expect(convert('extensions [cf] to go (cf:ifelse true [] []) end', 6.0).code.text).toBe(
      'extensions [] to go (ifelse true [] []) end',
    )
  })
})

describe('declarations', () => {
  test.each([
    [5.3, 'breed [ants] breed [wolves]', 'breed [ants ant] breed [wolves wolf]'],
    [5.3, 'breed [sheep]', 'breed [sheep _one-of-sheep]'],
    [5.3, 'breed [ants] to go let ant 1 end', 'breed [ants _one-of-ants] to go let ant 1 end'],
    [5.3, 'breed [reds] breed [lists]', 'breed [reds _one-of-reds] breed [lists _one-of-lists]'],
    [3.1, 'breeds [ants flies]', 'breed [ ants ant ] breed [ flies fly ]'],
    [5.3, 'globals [range _range] to go print RANGE end', 'globals [__range _range] to go print __range end'],
    [
      4.1,
      'to setup-plots end to go let error 1 setup-plots end',
      'to _setup-plots end to go let _error 1 _setup-plots end',
    ],
    [6.3, 'to who-are-not end to go print range 2 end', 'to _who-are-not end to go print range 2 end'],
    [
      5.3,
      'breed [strings string] to go print is-string? string 0 end',
      'breed [strings _string] to go print is-string? _string 0 end',
    ],
    [
      4.1,
      'breed [errors error] to go print is-error? error 0 end',
      'breed [errors _error] to go print is-_error? _error 0 end',
    ],
    [5.3, 'to go print n end globals [n]', 'globals [n]\nto go print n end'],
  ])('%s: %s', (savedBy, before, after) => {
    const { text } = convert(before, savedBy).code
    expect(text.trim()).toBe(after)
    expect(() => checkProgram({ code: text })).not.toThrow()
  })

  test('a clash that was already an error stays one', () => {
    expect(convert('globals [range]', 6.2).code.text).toBe('globals [range]')
  })

  test("an included file's procedures are known when it can be read", () => {
    const code = '__includes ["a.nls"] to go print task both end'
    const readInclude = () => 'to-report both [a b] report a end'
    expect(convert(code, 5.3, { readInclude }).code.text).toContain('[ [?1 ?2] -> both ?1 ?2 ]')
  })
})

test('a place in the new code leads back to the old', () => {
  const before = 'to go ca foreach [1] [ print ? + oops ] end'
  const { code } = convert(before, 4.1)
  expect(code.originalOffset(code.text.indexOf('oops'))).toBe(before.indexOf('oops'))
  expect(code.log.map(({ offset }) => offset)).toEqual([before.indexOf('ca '), before.indexOf(' print')])
})

test('code that is nested past the limit is left for the parser to refuse', () => {
  for (const code of ['['.repeat(50_000), `to go print map [?] ${'abs '.repeat(50_000)}1 end`]) {
    expect(convert(code, 4.0).code.text).toBe(code)
  }
})

test('any run of words converts without failing, and a comment after it survives', () => {
  const words =
    '[ [ ] ] ( ) ? ?2 task map foreach n-values of set + "s" 1 x run breed breeds globals to end range rgb values-from color-of movie-start nsum ->'
  const anyCode = fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 25, size: 'max' })
  const property = fc.property(anyCode, fc.constantFrom(3.1, 4.0, 5.3), (code, savedBy) => {
    expect(convert(`${code.join(' ')}\n; kept`, savedBy).code.text).toContain('; kept')
  })
  fc.assert(property, { seed: 6040, numRuns: 2000 })
})
