import { diagnostics } from '../diagnostics.ts'
import { fail, type SourceRange } from '../errors.ts'
import type { TokenStream } from '../lex/token-stream.ts'
import type { NameToken } from '../lex/token.ts'
import { Kind } from '../syntax/kinds.ts'
import { command, reporter } from '../syntax/syntax.ts'
import { Type } from '../syntax/types.ts'
import type { AgentVariable, BreedDeclaration, Local, Procedure } from '../tree.ts'
import { derivedNames } from './breed-names.ts'
import { RUN_BY } from './built-in-variables.ts'
import type { Dialect } from './dialect.ts'
import { describeMeaning, Program, type Meaning } from './program.ts'
import type { BreedSection, FileStructure, ProcedureOutline } from './structure.ts'

type Owner = keyof Program['variables']

/** A name and where it was declared. */
export type DeclaredName = Pick<NameToken, 'name'> & SourceRange

const SECTION_OWNERS = new Map<string, Owner>([
  ['globals', 'observer'],
  ['turtles-own', 'turtle'],
  ['patches-own', 'patch'],
  ['links-own', 'link'],
])

/** Enters every declaration in one namespace. Bodies are left for later, since procedures may call later ones. */
export function declare(
  files: readonly FileStructure[],
  interfaceGlobals: readonly DeclaredName[],
  dialect?: Dialect,
): { program: Program; bodies: Map<Procedure, TokenStream> } {
  const program = new Program(dialect)
  const sections = files.flatMap((file) => file.variables)

  // A clash names the kind that was entered first, so this order is NetLogo's.
  for (const section of files.flatMap((file) => file.breeds)) declareBreed(program, section)
  for (const name of interfaceGlobals) declareVariable(program, 'observer', name)
  for (const [keyword, owner] of SECTION_OWNERS) {
    const names = sections.filter((section) => section.keyword.name === keyword).flatMap((section) => section.names)
    for (const name of names) declareVariable(program, owner, name)
  }
  for (const { keyword, names } of sections.filter((section) => !SECTION_OWNERS.has(section.keyword.name))) {
    const plural = keyword.name.slice(0, -'-own'.length)
    const breed = [...program.turtleBreeds, ...program.linkBreeds].find((each) => each.plural === plural)
    if (!breed) fail(diagnostics.noSuchBreed(plural), keyword)
    for (const name of names) declareBreedVariable(program, breed, name)
  }

  const outlines = files.flatMap((file) => file.procedures)
  const bodies = new Map(outlines.map((outline) => [declareProcedure(program, outline), outline.body]))
  for (const outline of outlines) checkInputs(program, outline)
  return { program, bodies }
}

function declareBreed(program: Program, { keyword, plural, singular }: BreedSection): void {
  const kind = keyword.name === 'breed' ? 'turtle' : 'link'
  const breeds = kind === 'turtle' ? program.turtleBreeds : program.linkBreeds
  const breed: BreedDeclaration = {
    kind,
    index: breeds.length,
    plural: plural.name,
    singular: singular.name,
    directed: keyword.name === 'directed-link-breed',
    owns: [],
  }
  const { primitives } = program.dialect
  breeds.push(breed)
  requireFree(program, plural)
  requireFree(program, singular)
  for (const [name, primitive] of derivedNames(breed)) {
    const builtIn = primitives.get(name)
    if (builtIn) fail(diagnostics.breedRedefines(breed.plural, breed.singular, name, builtIn.kind), plural)
    if (name === singular.name) requireFree(program, singular)
    if (!program.names.has(name))
      program.names.set(name, { type: 'primitive', syntax: primitives.get(primitive)!, breed })
  }
}

function declareVariable(program: Program, owner: Owner, token: DeclaredName): void {
  requireFree(program, token)
  addVariable(program, owner, token.name, [])
}

/** Breeds of one kind may share a name, and may repeat one of their kind's `-own`, which they then hide. */
function declareBreedVariable(program: Program, breed: BreedDeclaration, token: NameToken): void {
  const meaning = program.names.get(token.name)
  const shared = meaning?.type === 'variable' && meaning.variable.owner === breed.kind ? meaning.variable : null
  if (!shared) requireFree(program, token)
  // NetLogo lets one breed list a name twice.
  if (shared?.breeds.includes(breed)) return
  breed.owns.push(token.name)
  if (shared && shared.breeds.length > 0) shared.breeds.push(breed)
  else addVariable(program, breed.kind, token.name, [breed])
}

function addVariable(program: Program, owner: Owner, name: string, breeds: BreedDeclaration[]): void {
  const siblings = program.variables[owner]
  const index = siblings.length + (owner === 'observer' ? 0 : program.dialect.variableNames[owner].length)
  const variable: AgentVariable = { owner, name, isBuiltIn: false, breeds, index, type: Type.any, runBy: RUN_BY[owner] }
  siblings.push(variable)
  program.names.set(name, { type: 'variable', variable })
}

function declareProcedure(program: Program, { isReporter, name, inputs }: ProcedureOutline): Procedure {
  requireFree(program, name)
  const parameters = inputs.map((input) => input.name)
  const procedure = emptyProcedure(name.name, isReporter ? 'reporter' : 'command', parameters, name)
  program.procedures.push(procedure)
  program.names.set(name.name, { type: 'procedure', procedure })
  return procedure
}

export function emptyProcedure(
  name: string,
  kind: 'command' | 'reporter',
  parameterNames: readonly string[],
  range: SourceRange,
): Procedure {
  const inputs = parameterNames.length > 0 ? parameterNames.map(() => 'any').join(' ') : undefined
  return {
    name,
    syntax: kind === 'command' ? command(name, { inputs }) : reporter(name, { inputs, returns: 'any' }),
    parameters: parameterNames.map((input): Local => ({ owner: 'local', name: input, isSlot: true, isInput: true })),
    statements: [],
    runBy: Kind.any,
    range,
  }
}

function checkInputs(program: Program, { inputs }: ProcedureOutline): void {
  const seen = new Set<string>()
  for (const input of inputs) {
    if (seen.has(input.name)) fail(diagnostics.repeatedInput(input.name), input)
    seen.add(input.name)
    requireFreeForLocal(program, input)
  }
}

function requireFree(program: Program, token: DeclaredName): void {
  if (token.name === '->') fail(diagnostics.arrowAsName, token)
  const meaning = program.lookUp(token.name)
  if (meaning) fail(diagnostics.nameTaken(describeMeaning(token.name, meaning), token.name), token)
}

export function requireFreeForLocal(program: Program, token: NameToken): void {
  const meaning = program.lookUp(token.name)
  if (!meaning || !isOverlookedForLocals(token.name, meaning)) requireFree(program, token)
}

/** NetLogo lets a local take a breed-derived name or a link breed's variable, and models rely on it. */
function isOverlookedForLocals(name: string, meaning: Meaning): boolean {
  if (meaning.type === 'variable') return meaning.variable.owner === 'link' && meaning.variable.breeds.length > 0
  if (meaning.type !== 'primitive' || !meaning.breed) return false
  return name !== meaning.breed.plural && name !== meaning.breed.singular
}
