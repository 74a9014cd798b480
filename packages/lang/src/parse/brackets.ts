import { diagnostics } from '../diagnostics.ts'
import { fail, type SourceRange } from '../errors.ts'
import { readLiteral, refuseBraces } from '../lex/literal.ts'
import { TokenStream } from '../lex/token-stream.ts'
import type { Token } from '../lex/token.ts'
import { Kind } from '../syntax/kinds.ts'
import { Type, type TypeSet } from '../syntax/types.ts'
import type { AnonymousNode, CommandBlock, Expression, ReporterBlock, Statement } from '../tree.ts'
import { findCallee } from './callee.ts'
import type { Scope, ScopeKind } from './scope.ts'

/** Tokens in brackets. What they mean depends on what takes them, which for `of` comes after. */
export interface Brackets {
  type: 'brackets'
  /** Both brackets included. */
  tokens: Token[]
  range: SourceRange
}

/** The parser's own entry points, for what is inside the brackets. */
export interface InnerParser {
  statements(tokens: TokenStream, scope: Scope): Statement[]
  wholeExpression(tokens: TokenStream, scope: Scope): Expression
}

export function takeBrackets(stream: TokenStream): Brackets {
  const tokens = stream.takeBrackets()
  const { source, start } = tokens[0]
  return { type: 'brackets', tokens, range: { source, start, end: tokens.at(-1)!.end } }
}

/** Reads brackets as a block, an anonymous procedure or a list, by the first rule that fits the wanted type. */
export class BracketReader {
  private readonly inside: Token[]

  constructor(
    private readonly parser: InnerParser,
    private readonly brackets: Brackets,
    private readonly scope: Scope,
  ) {
    this.inside = brackets.tokens.slice(1, -1)
  }

  read(wanted: TypeSet, blockKind: ScopeKind): Expression {
    const { tokens, range } = this.brackets
    if (wanted & Type.codeBlock) {
      const value = this.inside.map((token) => token.text).join(' ')
      return { type: 'literal', value, text: `[ ${value} ]`, range }
    }
    const arrow = this.findArrow()
    if (arrow >= 0) return this.arrowProcedure(arrow)
    if (wanted & Type.reporterBlock) return this.reporterBlock(this.inside, this.scope)
    if (wanted & Type.commandBlock) return this.commandBlock(this.inside, this.scope.nested(blockKind))
    if (wanted & Type.list) {
      return { type: 'literal', value: readLiteral(TokenStream.endingAt(tokens, tokens[0]), refuseBraces), range }
    }
    const bodyType = this.startsWithCommand(this.inside) ? Type.anonCommand : Type.anonReporter
    if (wanted & bodyType) return this.anonymous([], this.inside, 'no-arrow')
    return fail(diagnostics.unexpectedBlock(wanted), range)
  }

  private findArrow(): number {
    let depth = 0
    return this.inside.findIndex((token) => {
      if (token.type === '[') depth++
      if (token.type === ']') depth--
      return depth === 0 && token.type === 'name' && token.name === '->'
    })
  }

  private arrowProcedure(arrow: number): AnonymousNode {
    const head = this.inside.slice(0, arrow)
    const body = this.inside.slice(arrow + 1)
    if (head.at(0)?.type === '[' && head.at(-1)?.type === ']')
      return this.anonymous(head.slice(1, -1), body, 'bracketed')
    if (head.length > 1) fail(diagnostics.unbracketedInputs, head[0])
    return this.anonymous(head, body, 'bare')
  }

  private anonymous(names: Token[], tokens: Token[], form: AnonymousNode['form']): AnonymousNode {
    const isCommand = this.startsWithCommand(tokens)
    const scope = this.scope.nested(isCommand ? 'anonymous-command' : 'anonymous-reporter')
    const parameters = names.map((name) => {
      const parameter = scope.newLocal(name, false)
      scope.add(parameter)
      return parameter
    })
    const body = isCommand ? this.commandBlock(tokens, scope) : this.reporterBlock(tokens, scope)
    return { type: 'anonymous', parameters, body, form, runBy: Kind.any, range: this.brackets.range }
  }

  private startsWithCommand(tokens: Token[]): boolean {
    const first = tokens.find((token) => token.type !== '(')
    return !first || findCallee(first, this.scope)?.syntax.kind === 'command'
  }

  private commandBlock(tokens: Token[], scope: Scope): CommandBlock {
    const statements = this.parser.statements(this.streamOf(tokens), scope)
    return { type: 'command-block', statements, range: this.brackets.range }
  }

  private reporterBlock(tokens: Token[], scope: Scope): ReporterBlock {
    const expression = this.parser.wholeExpression(this.streamOf(tokens), scope)
    return { type: 'reporter-block', expression, runBy: Kind.any, range: this.brackets.range }
  }

  private streamOf(tokens: Token[]): TokenStream {
    return TokenStream.endingAt(tokens, this.brackets.tokens.at(-1)!)
  }
}
