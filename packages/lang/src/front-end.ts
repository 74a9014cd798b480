import { settleAgentContexts } from './check/agent-context.ts'
import { checkControlFlow } from './check/control-flow.ts'
import { declare, emptyProcedure, type DeclaredName } from './declare/declare.ts'
import type { Dialect } from './declare/dialect.ts'
import type { Program } from './declare/program.ts'
import { readStructure, type FileStructure } from './declare/structure.ts'
import { diagnostics } from './diagnostics.ts'
import { CompileError, fail } from './errors.ts'
import { TokenStream } from './lex/token-stream.ts'
import type { Token } from './lex/token.ts'
import { Parser } from './parse/parser.ts'
import { Scope } from './parse/scope.ts'
import { Kind, type KindSet } from './syntax/kinds.ts'
import { primitives } from './syntax/primitives.ts'
import type { Syntax } from './syntax/syntax.ts'
import type { Procedure, Statement } from './tree.ts'

export interface ProgramSources {
  /** The Code tab. */
  code: string
  /** The widgets' variables, in lower case and in file order. */
  interfaceGlobals?: readonly DeclaredName[]
  /** The text of an included file, or null if there is none. */
  readInclude?: (path: string) => string | null
  extensions?: ExtensionSyntax
  /** The default is 2D. */
  dialect?: Dialect
  /** Code made from a diagram, and the `source` of its errors. */
  generated?: { text: string; source: string }
  /** With this, an error inside a procedure is handed over and the other procedures are still checked. */
  onError?: (error: CompileError) => void
}

/** The extensions that a model may name. */
export interface ExtensionSyntax {
  names(): readonly string[]
  /** An extension's primitives under their full names, or null if there is no such extension. */
  find(name: string): readonly Syntax[] | null
}

/**
 * Lexes, parses and checks a model's code.
 * @throws CompileError
 */
export function checkProgram(sources: ProgramSources): Program {
  const { code, interfaceGlobals = [], readInclude = () => null, extensions, dialect, generated } = sources
  const files = readFiles(code, readInclude)
  if (generated) files.push(readStructure(generated.text, generated.source))
  const extensionPrimitives = files
    .flatMap((file) => file.extensions)
    .flatMap(
      (token) =>
        extensions?.find(token.name) ?? fail(diagnostics.unknownExtension(token.name, extensions?.names()), token),
    )

  const { program, bodies } = declare(files, interfaceGlobals, dialect)
  for (const syntax of extensionPrimitives) {
    for (const name of [syntax.name, ...syntax.aliases]) {
      if (!program.names.has(name)) program.names.set(name, { type: 'primitive', syntax, breed: null })
    }
  }
  for (const [procedure, tokens] of bodies) {
    const parser = new Parser(tokens, Scope.ofProcedure(program, procedure.parameters))
    attempt(() => (procedure.statements = parser.statements()), sources)
  }
  attempt(() => settleAgentContexts(program.procedures, Kind.any), sources)
  for (const procedure of program.procedures) attempt(() => checkControlFlow(procedure), sources)
  return program
}

function attempt(step: () => unknown, { onError }: ProgramSources): void {
  try {
    step()
  } catch (error) {
    if (!(onError && error instanceof CompileError)) throw error
    onError(error)
  }
}

/** The Code tab, then included files in queue order. */
function readFiles(code: string, readInclude: (path: string) => string | null): FileStructure[] {
  const files = [readStructure(code, '')]
  const paths = new Set<string>()
  for (const file of files) {
    for (const { path, token } of file.includes) {
      if (!path.toLowerCase().endsWith('.nls')) fail(diagnostics.includeSuffix, token)
      const included = readStructure(readInclude(path) ?? fail(diagnostics.includeMissing(path), token), path)
      // A file read twice clashes with itself, as in NetLogo, but its includes are followed once so that cycles end.
      files.push(paths.has(path) ? { ...included, includes: [] } : included)
      paths.add(path)
    }
  }
  return files
}

/** Code from outside the Code tab: a widget, the Command Center or a `run` string. */
export interface Snippet {
  text: string
  kind: 'command' | 'reporter'
  /** The `source` of its errors' ranges. */
  source: string
  runBy: KindSet
  /** Names that it may use as if they were its inputs. */
  locals?: readonly string[]
}

/**
 * Checks a snippet as the body of a new procedure.
 * @throws CompileError
 */
export function checkSnippet(program: Program, { text, kind, source, runBy, locals = [] }: Snippet): Procedure {
  const procedure = emptyProcedure(source, kind, locals, { source, start: 0, end: text.length })
  const scope = Scope.ofProcedure(program, procedure.parameters)
  const tokens = TokenStream.of(text, source)
  procedure.statements =
    kind === 'command' ? new Parser(tokens, scope).statements() : [parseReport(tokens, scope, procedure)]
  settleAgentContexts([procedure], runBy)
  checkControlFlow(procedure)
  return procedure
}

/** NetLogo wraps a reporter's text in parentheses, so `list 1 2 3` works. */
function parseReport(tokens: TokenStream, scope: Scope, { range }: Procedure): Statement {
  const opening: Token = { type: '(', text: '(', ...range }
  const closing: Token = { type: ')', text: ')', ...range }
  const expression = new Parser(
    TokenStream.endingAt([opening, ...tokens.rest(), closing], closing),
    scope,
  ).wholeExpression()
  const syntax = primitives.get('report')!
  return {
    command: { type: 'primitive', syntax, text: 'report', breed: null, inputs: [expression], range },
    runBy: Kind.any,
  }
}
