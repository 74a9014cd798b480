import { describe, expect, test } from 'vitest'
import { checkProgram, CompileError, MAX_NESTING } from '../src/index.ts'

function errorIn(code, includes = {}) {
  try {
    checkProgram({ code, readInclude: (path) => includes[path] ?? null })
  } catch (error) {
    if (error instanceof CompileError) return error
    throw error
  }
  return null
}

// Each case marks the stretch to underline with « and ».
const CASES = [
  ['to go show «~» end', 'This non-standard character is not allowed.'],
  ['to go show «1x» end', 'Illegal number format'],
  ['to go show «1e999» end', 'Number too large'],
  [
    'to go show «9007199254740993» end',
    '9007199254740993 is too large to be represented exactly as an integer in NetLogo',
  ],
  ['to go show «"a\\q"» end', 'Illegal character after backslash'],
  ['to go show «"a»\nend', 'Closing double quote is missing'],
  ['to go show [1 «a»] end', 'Expected a literal value.'],
  ['to go show [«{»turtle 0}] end', 'Can only have literal agents and agentsets if importing.'],

  ['«fd» 1', 'keyword expected'],
  ['to go end «globals» [a]', 'TO or TO-REPORT expected'],
  ['to go «to» stop end', 'END expected'],
  ['globals «a»', 'opening bracket expected'],
  ['breed [«mice»]', 'Breed declarations must have plural and singular. BREED [MICE] has only one name.'],
  ['globals [a] «globals» [b]', 'Redeclaration of GLOBALS'],
  ['«mice-own» [a]', 'There is no breed "MICE"'],
  ['to go [a «a»] end', 'There is already a local variable called A here'],
  ['globals [«fd»]', 'There is already a primitive command called FD'],
  ['turtles-own [«a»] globals [a]', 'There is already a global variable called A'],
  ['turtles-own [a] links-own [«a»]', 'There is already a turtle variable called A'],
  ['breed [mice mouse] to «create-mice» end', 'There is already a breed command called CREATE-MICE'],
  ['breed [«strings» string]', 'Defining a breed [STRINGS STRING] redefines IS-STRING?, a primitive reporter'],
  ['globals [«->»]', '-> can only be used to create anonymous procedures'],
  ['__includes [«"a.txt"»]', 'Included files must end with .nls'],
  ['__includes [«"a.nls"»]', 'Could not find a.nls'],

  ['to go «3» end', 'Expected command.'],
  ['to go «jmup» 1 end', 'Nothing named JMUP has been defined.'],
  ['to go show («*» 2) end', 'Missing input on the left.'],
  ['to go show (1 «2») end', 'Expected a closing parenthesis here.'],
  ['to go show «(»1 end', 'No closing parenthesis for this open parenthesis.'],
  ['to go if true «[» end', 'No closing bracket for this open bracket.'],
  ['to go show [1 «2»] of turtles end', 'Expected closing bracket.'],
  ['to go «setxy» 1 end', 'SETXY expected 2 inputs, a number and a number.'],
  ['to go show 1 «+» end', '+ expected 1 input on the right, a number.'],
  [
    'to go show («list» 1 + 2 3) end',
    'To use a non-default number of inputs, you need to put parentheses around this.',
  ],
  ['to go fd «"a"» end', 'FD expected this input to be a number, but got a string instead'],
  ['to go fd «[1]» end', 'Expected a number here, rather than a list or block.'],
  [
    'to go show map [«a» b -> a] [] end',
    'An anonymous procedures of two or more arguments must enclose its argument list in brackets',
  ],
  ['to go let «red» 1 end', 'Expected variable name here'],
  ['to go let a 1 if true [let «a» 2] end', 'There is already a local variable here called A'],
  ['to go set «ticks» 1 end', 'This isn\'t something you can use "set" on.'],

  ['to go crt 1 «fd» 1 end', "You can't use FD in an observer context, because FD is turtle-only."],
  [
    'to go ask patches [«move»] end to move fd 1 end',
    "You can't use MOVE in a patch context, because MOVE is turtle-only.",
  ],
  ['to-report a «stop» end', 'STOP is not allowed inside TO-REPORT.'],
  ['to go «report» 1 end', 'REPORT can only be used inside TO-REPORT.'],
  ['to-report a carefully [] [«report» 1] end', 'REPORT must be immediately inside a TO-REPORT.'],
  ['to go show «Error-Message» end', 'Error-Message cannot be used outside of CAREFULLY.'],
]

test.each(CASES)('%s', (marked, message) => {
  const error = errorIn(marked.replace(/[«»]/g, ''))
  expect(error?.message).toBe(message)
  expect(error.range).toEqual({ source: '', start: marked.indexOf('«'), end: marked.indexOf('»') - 1 })
})

test.each([
  'breed [mice mouse] breed [rats rat] mice-own [fur fur] rats-own [fur]',
  'breed [mice mouse] to go let mice-here 1 end',
  'to go if true [let a 1] if true [let a 2] end',
  'globals [home-directory] to set-topology end',
  'to go let autoplotx? 1 show autoplotx? + 1 set-topology true true end',
])('%s is allowed', (code) => {
  expect(errorIn(code)).toBeNull()
})

describe('included files', () => {
  test('an error names its file', () => {
    expect(errorIn('__includes ["a.nls"]', { 'a.nls': 'to go oops end' }).range).toEqual({
      source: 'a.nls',
      start: 6,
      end: 10,
    })
  })

  test('files that include each other are not read for ever', () => {
    const includes = { 'a.nls': '__includes ["b.nls"] to a end', 'b.nls': '__includes ["a.nls"]' }
    expect(errorIn('__includes ["a.nls"]', includes).message).toBe('There is already a procedure called A')
  })
})

describe.each([
  ['parentheses', (depth) => `show ${'('.repeat(depth)}1${')'.repeat(depth)}`],
  ['statements in parentheses', (depth) => `${'('.repeat(depth)}stop${')'.repeat(depth)}`],
  ['blocks', (depth) => `${'if true ['.repeat(depth)}${']'.repeat(depth)}`],
  ['lists', (depth) => `show ${'['.repeat(depth)}${']'.repeat(depth)}`],
  ['operators', (depth) => `show ticks${' + 1'.repeat(depth)}`],
  ['reporters', (depth) => `show ${'abs '.repeat(depth)}1`],
])('nested %s', (_name, nest) => {
  test('are fine well past what models do', () => {
    expect(errorIn(`to go ${nest(MAX_NESTING / 2 - 5)} end`)).toBeNull()
  })

  test('are refused past the limit', () => {
    expect(errorIn(`to go ${nest(MAX_NESTING * 20)} end`).code).toBe('too-deep')
  })
})
