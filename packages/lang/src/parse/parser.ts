import { checkIfelseShape, declaredType, requireType } from '../check/types.ts'
import { diagnostics, MAX_NESTING } from '../diagnostics.ts'
import { fail, type SourceRange } from '../errors.ts'
import type { TokenStream } from '../lex/token-stream.ts'
import type { Token } from '../lex/token.ts'
import { Kind } from '../syntax/kinds.ts'
import { reporter, wantedType, type Syntax } from '../syntax/syntax.ts'
import { Type, type TypeSet } from '../syntax/types.ts'
import type { CallNode, Command, Expression, PrimitiveNode, Statement } from '../tree.ts'
import { parseAssignment } from './assignment.ts'
import { BracketReader, takeBrackets, type Brackets, type InnerParser } from './brackets.ts'
import { applyCallee, findCallee, findVariable, type Callee } from './callee.ts'
import { hasConciseForm, wrapConcisely } from './concise.ts'
import type { Scope } from './scope.ts'

/** Unary minus. It exists only as the first token after `(`. */
export const NEGATE: Syntax = reporter('negate', { inputs: 'number', returns: 'number' })

const LOWEST_PRECEDENCE = -1

type Input = Expression | Brackets

/** Parses one run of tokens: a procedure's body, or the inside of a pair of brackets. */
export class Parser {
  constructor(
    private readonly tokens: TokenStream,
    private readonly scope: Scope,
    private depth = 0,
  ) {}

  statements(): Statement[] {
    const statements: Statement[] = []
    while (!this.tokens.isAtEnd) statements.push({ command: this.command(false), runBy: Kind.any })
    return statements
  }

  /** One expression that takes up all the tokens. */
  wholeExpression(): Expression {
    const input = this.expression(LOWEST_PRECEDENCE, Type.any, false) ?? this.failForNoExpression()
    if (!this.tokens.isAtEnd) fail(diagnostics.expectedClosingBracket, this.tokens.peek())
    return this.resolve(input, Type.any, null)
  }

  private command(isInParentheses: boolean): Command {
    const token = this.tokens.next()
    if (token.type === '(') return this.inParentheses(token, () => this.command(true))
    const callee = findCallee(token, this.scope)
    if (callee?.syntax.kind !== 'command') {
      if (token.type === 'name' && !callee) this.variable(token)
      return fail(diagnostics.expectedCommand, token)
    }
    if (callee.syntax.name !== 'let' && callee.syntax.name !== 'set') return this.call(callee, null, isInParentheses)
    return parseAssignment(callee, this.tokens, this.scope, () =>
      this.resolve(this.input(callee, Type.any), Type.any, callee),
    )
  }

  /** Gives null, having taken nothing, where no expression starts. */
  private expression(level: number, wanted: TypeSet, isInParentheses: boolean): Input | null {
    const outerDepth = this.depth
    this.deepen(this.tokens.peek())
    let left = this.primary(wanted, isInParentheses)
    for (let infix; left && (infix = this.infixAbove(level));) {
      this.deepen(this.tokens.next())
      left = this.call(infix, left, false)
    }
    this.depth = outerDepth
    return left
  }

  private infixAbove(level: number): Callee | null {
    const callee = findCallee(this.tokens.peek(), this.scope)
    if (!callee?.syntax.left) return null
    const { precedence, rightAssociative } = callee.syntax
    return precedence > level || (precedence === level && rightAssociative) ? callee : null
  }

  private primary(wanted: TypeSet, isInParentheses: boolean): Input | null {
    const token = this.tokens.peek()
    if (token.type === '[') return takeBrackets(this.tokens)
    if (token.type !== '(' && token.type !== 'literal' && token.type !== 'name') return null

    const callee = wanted === Type.symbol ? null : findCallee(token, this.scope)
    if (callee) return this.primaryCall(callee, wanted, isInParentheses)
    this.tokens.next()
    if (token.type === 'literal') return { type: 'literal', value: token.value, text: token.text, range: token }
    if (token.type === 'name') {
      if (wanted === Type.symbol) return { type: 'literal', value: token.text, text: token.text, range: token }
      return this.variable(token)
    }
    return this.inParentheses(
      token,
      () => this.expression(LOWEST_PRECEDENCE, Type.any, true) ?? this.failForNoExpression(),
    )
  }

  private primaryCall(callee: Callee, wanted: TypeSet, isInParentheses: boolean): Expression | null {
    const { syntax } = callee
    const isWrapped =
      syntax.kind === 'command' ? wanted === Type.anonCommand : wanted === Type.anonReporter && syntax.defaultArity > 0
    if (isWrapped && hasConciseForm(callee)) {
      this.tokens.next()
      return wrapConcisely(callee, this.scope)
    }
    const isNegation = isInParentheses && syntax.name === '-'
    if (syntax.kind === 'command' || (syntax.left && !isNegation)) return null
    this.tokens.next()
    return this.call(isNegation ? { ...callee, syntax: NEGATE } : callee, null, isInParentheses)
  }

  private call(callee: Callee, left: Input | null, isInParentheses: boolean): PrimitiveNode | CallNode {
    const { syntax, token } = callee
    const isVariadic = isInParentheses && syntax.repeatable >= 0
    const right = isVariadic ? this.variadicInputs(callee) : this.defaultInputs(callee)
    const written = left ? [left, ...right] : right
    const inputs = written.map((input, index) => this.resolve(input, wantedType(syntax, index, written.length), callee))
    if (syntax.name === 'ifelse') checkIfelseShape(token.text, inputs)
    return applyCallee(callee, inputs, this.scope)
  }

  private defaultInputs(callee: Callee): Input[] {
    const { inputs: types, defaultArity, optionalBlock } = callee.syntax
    const inputs: Input[] = []
    for (let index = 0; index < defaultArity; index++) {
      inputs.push(this.input(callee, types[Math.min(index, types.length - 1)]))
    }
    if (optionalBlock && this.tokens.peek().type === '[') inputs.push(takeBrackets(this.tokens))
    return inputs
  }

  private variadicInputs(callee: Callee): Input[] {
    const { syntax, token } = callee
    const inputs: Input[] = []
    while (this.tokens.peek().type !== ')' && !this.tokens.isAtEnd) {
      // Only an input before the repeatable one, or the last, can be a concise form.
      const wanted = inputs.length < syntax.repeatable ? syntax.inputs[inputs.length] : syntax.inputs.at(-1)!
      if (wanted !== Type.anonReporter && this.infixAbove(LOWEST_PRECEDENCE)) {
        if (inputs.length !== syntax.defaultArity) fail(diagnostics.needsParentheses, token)
        break
      }
      const command = wanted === Type.anonCommand && findCallee(this.tokens.peek(), this.scope)
      if (command && command.syntax.kind === 'command' && hasConciseForm(command)) {
        this.tokens.next()
        inputs.push(wrapConcisely(command, this.scope, inputs.length))
      } else {
        inputs.push(this.input(callee, wanted))
      }
    }
    if (inputs.length < syntax.inputs.length - 1) fail(diagnostics.missingInput(token.text, syntax), token)
    return inputs
  }

  private input({ syntax, token }: Callee, wanted: TypeSet): Input {
    return (
      this.expression(syntax.precedence, wanted, false) ?? fail(diagnostics.missingInput(token.text, syntax), token)
    )
  }

  /** Settles what an input is, now that the wanted type is known, and checks it against that type. */
  private resolve(input: Input, wanted: TypeSet, consumer: Callee | null): Expression {
    if (wanted === Type.variable && input.type === 'variable' && input.variable.owner !== 'local') {
      return { ...input, type: 'reference', variable: input.variable }
    }
    const expression = input.type === 'brackets' ? this.readBrackets(input, wanted, consumer) : input
    const isQuoted = wanted & (Type.symbol | Type.codeBlock) && declaredType(expression) === Type.string
    if (consumer && !(isQuoted && expression.type === 'literal')) requireType(expression, wanted, consumer.token.text)
    return expression
  }

  private readBrackets(brackets: Brackets, wanted: TypeSet, consumer: Callee | null): Expression {
    const depth = this.depth + 1
    if (depth > MAX_NESTING) fail(diagnostics.tooDeep, brackets.tokens[0])
    const inner: InnerParser = {
      statements: (tokens, scope) => new Parser(tokens, scope, depth).statements(),
      wholeExpression: (tokens, scope) => new Parser(tokens, scope, depth).wholeExpression(),
    }
    const isAsk = consumer?.syntax.name === 'ask' || consumer?.syntax.name === 'ask-concurrent'
    return new BracketReader(inner, brackets, this.scope).read(wanted, isAsk ? 'ask' : 'block')
  }

  private inParentheses<Inside>(opening: Token, parseInside: () => Inside): Inside {
    this.deepen(opening)
    const inside = parseInside()
    this.depth--
    const closing = this.tokens.next()
    if (closing.type === ')') return inside
    if (closing.type === 'end-of-input' || findCallee(closing, this.scope)?.syntax.kind === 'command') {
      fail(diagnostics.unclosedParenthesis, opening)
    }
    return fail(diagnostics.expectedClosingParenthesis, closing)
  }

  private variable(token: Token & { type: 'name' }): Expression {
    if (token.name === '->') fail(diagnostics.arrowAsName, token)
    return findVariable(token, this.scope) ?? fail(diagnostics.undefinedName(token.text), token)
  }

  private failForNoExpression(): never {
    const isInfix = this.infixAbove(LOWEST_PRECEDENCE) !== null
    return fail(isInfix ? diagnostics.missingLeftInput : diagnostics.expectedReporter, this.tokens.peek())
  }

  private deepen(at: SourceRange): void {
    if (++this.depth > MAX_NESTING) fail(diagnostics.tooDeep, at)
  }
}
