import type { Diagnostic } from './errors.ts'
import { kindNames, type KindSet } from './syntax/kinds.ts'
import type { Syntax } from './syntax/syntax.ts'
import { aTypeName, Type, type TypeSet } from './syntax/types.ts'

/** How deep blocks, parentheses, lists and chains of operators may nest. */
export const MAX_NESTING = 500

const says = (code: string, message: string): Diagnostic => ({ code, message })
const upper = (name: string): string => name.toUpperCase()

/** Every compile error, in NetLogo's words where NetLogo has the same error. */
export const diagnostics = {
  badCharacter: says('bad-character', 'This non-standard character is not allowed.'),
  badNumber: says('bad-number', 'Illegal number format'),
  numberTooLarge: says('number-too-large', 'Number too large'),
  inexactInteger: (text: string) =>
    says('inexact-integer', `${text} is too large to be represented exactly as an integer in NetLogo`),
  badEscape: says('bad-escape', 'Illegal character after backslash'),
  unclosedString: says('unclosed-string', 'Closing double quote is missing'),
  tooDeep: says('too-deep', `This is nested more than ${MAX_NESTING} levels deep. Split it into smaller parts.`),

  expectedLiteral: says('expected-literal', 'Expected a literal value.'),
  extraAfterLiteral: says('extra-after-literal', 'Extra characters after literal.'),
  unclosedLiteralParenthesis: says('unclosed-literal-parenthesis', 'Expected a closing parenthesis.'),
  agentLiteral: says('agent-literal', 'Can only have literal agents and agentsets if importing.'),

  expected: (what: string) => says('expected-in-declaration', `${what} expected`),
  oneBreedName: (keyword: string, name: string) =>
    says(
      'one-breed-name',
      `Breed declarations must have plural and singular. ${upper(keyword)} [${upper(name)}] has only one name.`,
    ),
  redeclaration: (section: string) => says('redeclaration', `Redeclaration of ${upper(section)}`),
  noSuchBreed: (name: string) => says('no-such-breed', `There is no breed "${upper(name)}"`),
  repeatedInput: (name: string) =>
    says('repeated-input', `There is already a local variable called ${upper(name)} here`),
  nameTaken: (kind: string, name: string) => says('name-taken', `There is already a ${kind} called ${upper(name)}`),
  breedRedefines: (plural: string, singular: string, name: string, kind: string) =>
    says(
      'breed-redefines',
      `Defining a breed [${upper(plural)} ${upper(singular)}] redefines ${upper(name)}, a primitive ${kind}`,
    ),
  arrowAsName: says('arrow-as-name', '-> can only be used to create anonymous procedures'),
  includeSuffix: says('include-suffix', 'Included files must end with .nls'),
  includeMissing: (path: string) => says('include-missing', `Could not find ${path}`),
  unknownExtension: (name: string, known: readonly string[] = []) =>
    says(
      'unknown-extension',
      `Can't find extension: ${name.toLowerCase()}${known.length > 0 ? `. Bale has: ${known.join(', ')}.` : ''}`,
    ),

  undefinedName: (name: string) => says('undefined-name', `Nothing named ${upper(name)} has been defined.`),
  expectedCommand: says('expected-command', 'Expected command.'),
  expectedReporter: says('expected-reporter', 'Expected reporter.'),
  missingLeftInput: says('missing-left-input', 'Missing input on the left.'),
  expectedClosingBracket: says('expected-closing-bracket', 'Expected closing bracket.'),
  expectedClosingParenthesis: says('expected-closing-parenthesis', 'Expected a closing parenthesis here.'),
  unclosedParenthesis: says('unclosed-parenthesis', 'No closing parenthesis for this open parenthesis.'),
  unclosedBracket: says('unclosed-bracket', 'No closing bracket for this open bracket.'),
  needsParentheses: says(
    'needs-parentheses',
    'To use a non-default number of inputs, you need to put parentheses around this.',
  ),
  missingInput: (name: string, syntax: Syntax) => says('missing-input', missingInputMessage(upper(name), syntax)),
  unexpectedBlock: (wanted: TypeSet) =>
    says('unexpected-block', `Expected ${aTypeName(wanted)} here, rather than a list or block.`),
  wrongType: (name: string, wanted: string, found: TypeSet) =>
    says('wrong-type', `${upper(name)} expected this input to be ${wanted}, but got ${aTypeName(found)} instead`),
  ifelseWantsBlock: (name: string) =>
    says('ifelse-wants-block', `${upper(name)} expected a command block here but got a TRUE/FALSE.`),
  ifelseWantsReporter: (name: string) =>
    says('ifelse-wants-reporter', `${upper(name)} expected a reporter here but got a block.`),
  unbracketedInputs: says(
    'unbracketed-inputs',
    'An anonymous procedures of two or more arguments must enclose its argument list in brackets',
  ),
  expectedVariableName: says('expected-variable-name', 'Expected variable name here'),
  notSettable: says('not-settable', 'This isn\'t something you can use "set" on.'),
  noSuchVariable: (name: string) => says('no-such-variable', `There is no variable called ${upper(name)}.`),
  noNames: (name: string) =>
    says('no-names', `The list of variables names given to ${upper(name)} must contain at least one item.`),
  retired: (name: string, advice: string) => says('retired', `${name} is no longer a primitive${advice}.`),

  wrongAgent: (name: string, context: KindSet, allowed: KindSet) => {
    const here = kindNames(context).join('/')
    const article = here.startsWith('o') ? 'an' : 'a'
    const only = kindNames(allowed).join('/')
    return says(
      'wrong-agent',
      `You can't use ${upper(name)} in ${article} ${here} context, because ${upper(name)} is ${only}-only.`,
    )
  },
  stopInReporter: says('stop-in-reporter', 'STOP is not allowed inside TO-REPORT.'),
  reportInCommand: says('report-in-command', 'REPORT can only be used inside TO-REPORT.'),
  reportInBlock: says('report-in-block', 'REPORT must be immediately inside a TO-REPORT.'),
  strayErrorMessage: (name: string) => says('stray-error-message', `${name} cannot be used outside of CAREFULLY.`),
  failedConstant: (message: string) => says('failed-constant', `Runtime error: ${message}`),
  unavailable: (name: string) =>
    says('unavailable', `${upper(name)} belongs to NetLogo's own machinery, and cannot be used in Bale.`),
}

function missingInputMessage(name: string, syntax: Syntax): string {
  const count = `${syntax.defaultArity} input${syntax.defaultArity === 1 ? '' : 's'}`
  const isVariadic = syntax.repeatable >= 0
  const opening =
    isVariadic && syntax.minArity === 0
      ? `${name} expected ${count} on the right or any number of inputs when surrounded by parentheses`
      : `${name} expected ${isVariadic ? 'at least ' : ''}${count}${syntax.left ? ' on the right' : ''}`
  if (syntax.inputs.every((type) => type === Type.any)) return `${opening}.`

  const types = syntax.inputs.map((type) => (type === Type.any ? 'any input' : aTypeName(type)))
  const last = `${types.pop()}${syntax.optionalBlock ? ' (optional)' : ''}`
  return `${opening}, ${types.length > 0 ? `${types.join(', ')} and ` : ''}${last}.`
}
