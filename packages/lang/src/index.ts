export { constantType } from './check/types.ts'
export {
  convertCode,
  convertIncludedCode,
  mayNeedConversion,
  namesDefinedIn,
  type ConvertedText,
  type OldCode,
  type PlotRenames,
} from './convert/index.ts'
export { derivedNames } from './declare/breed-names.ts'
export { builtInNames, builtInVariables } from './declare/built-in-variables.ts'
export type { DeclaredName } from './declare/declare.ts'
export { dialect2d, dialect3d, type Dialect } from './declare/dialect.ts'
export type { Meaning, Program } from './declare/program.ts'
export { readStructure } from './declare/structure.ts'
export { diagnostics, MAX_NESTING } from './diagnostics.ts'
export { CompileError, type Diagnostic, type SourceRange } from './errors.ts'
export { checkProgram, checkSnippet, type ExtensionSyntax, type ProgramSources, type Snippet } from './front-end.ts'
export { Lexer, tokenize } from './lex/lexer.ts'
export { quoteString, readLiteral, readOnlyLiteral, type BracedReader, type TokenSource } from './lex/literal.ts'
export { constants, isKeyword, type Constant, type NameToken, type Token } from './lex/token.ts'
export { printAnonymous } from './print.ts'
export { Kind, KIND_NAMES, kindNames, type KindName, type KindSet } from './syntax/kinds.ts'
export { primitives, primitivesByTopic } from './syntax/primitives.ts'
export { command, reporter, wantedType, type Syntax, type SyntaxOptions } from './syntax/syntax.ts'
export { space as spatialSyntax } from './syntax/topics/space.ts'
export { aTypeName, Type, typeName, type TypeSet } from './syntax/types.ts'
export * from './tree.ts'
