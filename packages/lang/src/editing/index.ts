// What a code editor needs to know of NetLogo. The engine loads none of it.
export { colorRuns, type ColoredRun, type Coloring } from './coloring.ts'
export { DECLARATION_KEYWORDS, suggest, type Suggestion } from './completion.ts'
export { hintFor } from './hints.ts'
export { indentLines } from './indentation.ts'
export { applyEdits, renameEdits, whyNotRename, type TextEdit } from './rename.ts'
export {
  indexFile,
  indexSnippet,
  isProcedure,
  type Definition,
  type ProcedureDefinition,
  type SourceIndex,
} from './source-index.ts'
export { Symbols, vocabulary2d, vocabulary3d, type Vocabulary } from './symbols.ts'
