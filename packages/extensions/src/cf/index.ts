import {
  command,
  defineExtension,
  describeValue,
  fail,
  isAnonymousCommand,
  isAnonymousReporter,
  isList,
  reporter,
  type AnonymousProcedure,
  type Context,
  type List,
  type Outcome,
  type Value,
} from '@bale/engine/extension'

type Command = AnonymousProcedure<Outcome>
type Reporter = AnonymousProcedure<Value>

/** Below every operator, so that a condition needs no parentheses. */
const LOOSEST = 3

function mismatch(wanted: string, value: Value): never {
  return fail(`Expected this input to be ${wanted} but got ${describeValue(value)} instead.`)
}

const asBoolean = (value: Value): boolean => (typeof value === 'boolean' ? value : mismatch('a TRUE/FALSE', value))
const asCommand = (value: Value): Command =>
  isAnonymousCommand(value) ? value : mismatch('an anonymous command', value)
const asReporter = (value: Value): Reporter =>
  isAnonymousReporter(value) ? value : mismatch('an anonymous reporter', value)

/** Conditions and branches take turns, and a last branch may stand alone. */
function firstBranch(inputs: List): Value | undefined {
  for (let index = 0; index < inputs.length - 1; index += 2) if (asBoolean(inputs[index])) return inputs[index + 1]
  return inputs.length % 2 === 1 ? inputs.at(-1) : undefined
}

/** A case is a condition and a branch, and perhaps the condition's second input. */
function firstCase(context: Context, cases: List, inputs: List): Value {
  for (const each of cases) {
    if (!isList(each) || each.length < 2) return mismatch('a case', each)
    const [condition, branch, ...comparedWith] = each
    if (condition === true || asBoolean(context.run(asReporter(condition), [...inputs, ...comparedWith]))) return branch
  }
  return fail('No case was true. To do something in that event, end the cases with CF:ELSE.')
}

const BRANCH = 'anon-command|anon-reporter'

export default defineExtension({
  name: 'cf',
  about: 'Choosing among many branches.',
  primitives: {
    ifelse: command(
      {
        inputs: 'boolean anon-command boolean|anon-command*',
        defaultArity: 3,
        minArity: 2,
        about: 'Runs the commands after the first true condition, or else the last ones.',
      },
      (context, ...inputs: Value[]) => {
        const branch = firstBranch(inputs)
        return branch === undefined ? undefined : context.run(asCommand(branch))
      },
    ),
    'ifelse-value': reporter(
      {
        inputs: 'boolean anon-reporter boolean|anon-reporter*',
        defaultArity: 3,
        minArity: 2,
        precedence: LOOSEST,
        returns: 'any',
        about: 'Reports the branch after the first true condition, or else the last one.',
      },
      (context, ...inputs: Value[]) => {
        const branch =
          firstBranch(inputs) ??
          fail(
            "CF:IFELSE-VALUE found no true conditions and no else branch. If you don't wish to error when no conditions are true, add a final else branch.",
          )
        return context.run(asReporter(branch))
      },
    ),
    unpack: command(
      { inputs: 'list anon-command', about: "Runs the command with the list's items as its inputs." },
      (context, items: List, body: Command) => context.run(body, items),
    ),
    'unpack-value': reporter(
      { inputs: 'list anon-reporter', returns: 'any', about: "Runs the reporter with the list's items as its inputs." },
      (context, items: List, body: Reporter) => context.run(body, items),
    ),

    case: reporter(
      {
        inputs: `anon-reporter ${BRANCH} list`,
        returns: 'list',
        about: 'Puts a condition and its branch in front of the other cases.',
      },
      (_, condition: Reporter, branch: Value, rest: List) => [[condition, branch], ...rest],
    ),
    'case-is': reporter(
      {
        inputs: `anon-reporter any ${BRANCH} list`,
        returns: 'list',
        about: 'A case that compares the matched value with another.',
      },
      (_, relation: Reporter, other: Value, branch: Value, rest: List) => [[relation, branch, other], ...rest],
    ),
    else: reporter(
      { inputs: BRANCH, returns: 'list', about: 'The last case, which is always true.' },
      (_, branch: Value) => [[true, branch]],
    ),
    when: command({ inputs: 'list', effect: 'runs-code', about: 'Runs the first true case.' }, (context, cases: List) =>
      context.run(asCommand(firstCase(context, cases, []))),
    ),
    select: reporter(
      { inputs: 'list', returns: 'any', effect: 'runs-code', about: 'Reports the first true case.' },
      (context, cases: List) => context.run(asReporter(firstCase(context, cases, []))),
    ),
    match: command(
      { inputs: 'any list', effect: 'runs-code', about: 'Runs the first case that is true of a value.' },
      (context, value: Value, cases: List) => context.run(asCommand(firstCase(context, cases, [value])), [value]),
    ),
    matching: reporter(
      {
        left: 'any',
        inputs: 'list',
        precedence: LOOSEST,
        returns: 'any',
        effect: 'runs-code',
        about: 'Reports the first case that is true of a value.',
      },
      (context, value: Value, cases: List) => context.run(asReporter(firstCase(context, cases, [value])), [value]),
    ),
  },
})
