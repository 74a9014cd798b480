import { closest, distance } from 'fastest-levenshtein'
import { builtInVariables } from '../declare/built-in-variables.ts'
import { constants } from '../lex/token.ts'
import { primitives } from '../syntax/primitives.ts'

const FIXED_HINTS: Record<string, string> = {
  'unclosed-string': 'A string must end on the line where it starts. Write \\n for a line break.',
  'bad-escape': 'Write \\\\ for a backslash. In a path, / works on every system.',
  'bad-number': 'A name cannot start with a digit, and operators need spaces around them: 2 * x.',
  'one-breed-name': 'Add the singular: breed [ mice mouse ].',
  'name-taken': 'Choose another name. All variables, procedures, breeds and primitives share one set of names.',
  'include-missing': "The path is taken from the model's folder. If you were sent the model, ask for this file too.",
  'expected-command': 'A value stands where a command should. The command before it may have one input too many.',
  'expected-literal': 'Square brackets hold only constants. For computed values write (list a b).',
  'expected-closing-bracket': 'A reporter block holds exactly one expression.',
  'unclosed-bracket': 'Add the ] that ends this block.',
  'unclosed-parenthesis': 'Add the ) that matches it, before the next command.',
  'needs-parentheses': 'Put each computed input in parentheses of its own: (list (a + 1) b).',
  'wrong-agent': 'Have the right agents run it: ask turtles [ … ], or [ … ] of an agent.',
  'report-in-command': 'Start the procedure with to-report, or use stop to leave it.',
  'stop-in-reporter': 'Leave a reporter with report and a value.',
  'unbracketed-inputs': 'Write [ [a b] -> … ].',
  'not-settable': 'Only a variable can be set. Declare it in globals or an -own list, or make it with let.',
}

const HINTS_BY_MESSAGE: Record<string, string> = {
  'END expected': 'Every procedure must finish with end before the next one starts.',
  'TO or TO-REPORT expected': 'Declarations go above the first procedure, and commands inside one.',
  'keyword expected': 'Commands go inside a procedure: to name … end.',
}

/** What word processors put in place of what was typed. */
const LOOKALIKES: [RegExp, string][] = [
  [/[“”„]/, 'a straight double quote (")'],
  [/[‘’]/, 'a straight double quote ("), if it starts a string'],
  [/[–—−]/, 'a plain hyphen (-)'],
  [/×/, '*'],
]

export interface Mistake {
  code: string
  message: string
  /** The text that the error points at. */
  text: string
  /** The names that the model defines. */
  ownNames: string[]
}

/** Advice to show beside NetLogo's message, if there is any to give. */
export function hintFor({ code, message, text, ownNames }: Mistake): string | null {
  if (code === 'undefined-name' || code === 'no-such-variable') return hintForName(text.toLowerCase(), ownNames)
  if (code === 'bad-character') return hintForCharacter(text)
  return FIXED_HINTS[code] ?? HINTS_BY_MESSAGE[message] ?? null
}

function hintForName(name: string, ownNames: string[]): string | null {
  if (name === 'task' || /^\?\d*$/.test(name))
    return 'This is NetLogo 5 syntax. Name the inputs instead: [ x -> x + 1 ].'
  if (ownNames.includes(name)) {
    return `${name} is a local variable elsewhere. A local lasts from its let to the end of its block or procedure.`
  }
  const known = [...ownNames, ...builtInVariables.keys(), ...primitives.keys(), ...constants.keys()]
  const spaced = withSpacedOperator(name, new Set(known))
  if (spaced) return `Operators need spaces around them. Did you mean ${spaced}?`

  const nearest = nearestName(name, known)
  if (nearest) return `Did you mean ${nearest}?`
  if (/^[^:]+:./.test(name)) return `Add ${name.split(':')[0]} to extensions [ … ] at the top of the code.`
  return 'Declare it in globals or an -own list, make it with let, or define it with to.'
}

function nearestName(name: string, known: string[]): string | null {
  // Two letters swapped are the commonest slip, though they count as two edits.
  const swaps = Array.from(
    { length: Math.min(name.length, 100) - 1 },
    (_, index) => name.slice(0, index) + name[index + 1] + name[index] + name.slice(index + 2),
  )
  const nearest = swaps.find((swap) => known.includes(swap)) ?? closest(name, known)
  return swaps.includes(nearest) || distance(name, nearest) <= Math.floor(name.length / 3) ? nearest : null
}

/** `x+1` as `x + 1`. */
function withSpacedOperator(name: string, known: Set<string>): string | null {
  const isOperand = (text: string): boolean => known.has(text) || /^\d*\.?\d+$/.test(text)
  for (const { 0: operator, index } of name.slice(0, 100).matchAll(/[<>!]=|[-+*/^<>=]/g)) {
    const [left, right] = [name.slice(0, index), name.slice(index + operator.length)]
    if (left === '' && operator === '-' && isOperand(right)) return `(- ${right})`
    if (isOperand(left) && isOperand(right)) return `${left} ${operator} ${right}`
  }
  return null
}

function hintForCharacter(character: string): string {
  const codePoint = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')
  const replacement = LOOKALIKES.find(([pattern]) => pattern.test(character))?.[1]
  return `It is U+${codePoint}. ${replacement ? `Replace it with ${replacement}.` : 'Delete it, or put it in a string or a comment.'}`
}
