import { MAX_NESTING } from '../diagnostics.ts'
import { isKeyword, type NameToken } from '../lex/token.ts'
import { wantedType, type Syntax } from '../syntax/syntax.ts'
import { Type, type TypeSet } from '../syntax/types.ts'
import { isBlock, isGroup, nameOf, TooDeep, type Item, type Span } from './outline.ts'
import type { Vocabulary } from './vocabulary.ts'

/** A use of a primitive or a procedure, from its first input to its last. */
export interface Call extends Span {
  type: 'call'
  token: NameToken
  syntax: Syntax
  /** An infix reporter's left input comes first. */
  inputs: Expression[]
}

export type Expression = Call | Item

const ANONYMOUS = Type.anonReporter | Type.anonCommand
const BLOCK = Type.commandBlock | Type.reporterBlock
const LOWEST_PRECEDENCE = -1

/** Every call in the code, inner ones first. Mistakes are passed over, as it is for the checker to report them. */
export function readCalls(items: Item[], vocabulary: Vocabulary): Call[] {
  const calls: Call[] = []
  new CallReader(items, vocabulary, calls, 0).readAll(false)
  return calls
}

/** The inputs that stand where an anonymous procedure is wanted. */
export function anonymousInputs({ syntax, inputs }: Call): Expression[] {
  return inputs.filter((_, index) => wantsAnonymous(wantedType(syntax, index, inputs.length)))
}

function wantsAnonymous(wanted: TypeSet): boolean {
  return (wanted & ANONYMOUS) !== 0 && (wanted & Type.list) === 0
}

class CallReader {
  private position = 0
  /** Names read so far whose number of inputs is unknown. */
  private unknownCount = 0

  constructor(
    private readonly items: Item[],
    private readonly vocabulary: Vocabulary,
    private readonly calls: Call[],
    private depth: number,
  ) {}

  readAll(inParentheses: boolean): void {
    while (this.position < this.items.length) {
      this.readExpression(LOWEST_PRECEDENCE, inParentheses && this.position === 0)
    }
  }

  private readExpression(level: number, mayBeVariadic = false): Expression {
    if (++this.depth > 2 * MAX_NESTING) throw new TooDeep()
    let expression = this.readPrimary(mayBeVariadic)
    for (let infix = this.nextSyntax(); infix?.left; infix = this.nextSyntax()) {
      const token = this.items[this.position]
      const binds = infix.precedence > level || (infix.rightAssociative && infix.precedence === level)
      if (!binds || token.type !== 'name') break
      this.position++
      expression = this.readCall(token, infix, [expression], false)
    }
    this.depth--
    return expression
  }

  private readPrimary(mayBeVariadic: boolean): Expression {
    const syntax = this.nextSyntax()
    const item = this.items[this.position++]
    if (isGroup(item)) {
      new CallReader(item.items, this.vocabulary, this.calls, this.depth).readAll(item.type === 'parentheses')
    }
    if (item.type !== 'name') return item
    if (syntax && !syntax.left) return this.readCall(item, syntax, [], mayBeVariadic && syntax.repeatable >= 0)
    if (!syntax && !this.vocabulary.isVariable(item.name) && !item.name.startsWith('?')) this.unknownCount++
    return item
  }

  private readCall(token: NameToken, syntax: Syntax, inputs: Expression[], isVariadic: boolean): Call {
    const start = inputs.at(0)?.start ?? token.start
    const count = inputs.length + syntax.defaultArity
    const unknownBefore = this.unknownCount
    while (this.position < this.items.length && (isVariadic || inputs.length < count)) {
      // In parentheses only the last input is known to be the last; the others match from the left.
      const isLastItem = this.position === this.items.length - 1
      const total = isVariadic ? Math.max(count, inputs.length + (isLastItem ? 1 : 2)) : count
      const wanted = wantedType(syntax, inputs.length, total)
      const wantsBlock = (wanted & BLOCK) !== 0 || wantsAnonymous(wanted)
      if (wantsBlock && this.unknownCount > unknownBefore) this.skipToBlock()

      const input = this.readInput(wanted, syntax)
      if (!input) break
      inputs.push(input)
    }
    if (syntax.optionalBlock && isBlock(this.items[this.position])) inputs.push(this.readPrimary(false))
    const call: Call = { type: 'call', token, syntax, inputs, start, end: Math.max(token.end, inputs.at(-1)?.end ?? 0) }
    this.calls.push(call)
    return call
  }

  private readInput(wanted: TypeSet, consumer: Syntax): Expression | null {
    const syntax = this.nextSyntax()
    const takesBareName = wantsAnonymous(wanted) && (wanted & Type.string) === 0
    // The concise form, as in `map abs xs`; but `map task [ … ] xs` is a call.
    if (takesBareName && syntax && syntax.name !== 'task') return this.items[this.position++]
    if (!this.startsInput()) return null
    // `task` takes its block at once, whatever follows.
    return consumer.name === 'task' ? this.readPrimary(false) : this.readExpression(consumer.precedence)
  }

  /** What stands between a name of unknown arity and the block must be that name's inputs. */
  private skipToBlock(): void {
    let blockAt = this.position
    while (this.startsInput(blockAt) && !this.isCodeBlock(blockAt)) blockAt++
    if (!this.isCodeBlock(blockAt)) return
    while (this.startsInput() && !this.isCodeBlock(this.position)) this.readExpression(LOWEST_PRECEDENCE)
  }

  private isCodeBlock(position: number): boolean {
    const item: Item | undefined = this.items[position]
    if (!isBlock(item) || nameOf(this.items[position + 1]) === 'of') return false
    const isListInput = item.items[0]?.type === 'literal' && isBlock(this.items[position + 1])
    return !isListInput
  }

  private startsInput(position = this.position): boolean {
    if (position >= this.items.length) return false
    const name = nameOf(this.items[position])
    return name === null || (!isKeyword(name) && this.vocabulary.syntaxOf(name)?.kind !== 'command')
  }

  private nextSyntax(): Syntax | undefined {
    const name = nameOf(this.items[this.position])
    return name === null ? undefined : this.vocabulary.syntaxOf(name)
  }
}
