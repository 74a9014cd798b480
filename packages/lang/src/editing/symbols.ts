import { derivedNames } from '../declare/breed-names.ts'
import { dialect2d, dialect3d } from '../declare/dialect.ts'
import type { NameToken } from '../lex/token.ts'
import type { Syntax } from '../syntax/syntax.ts'
import { netLogo7 } from '../syntax/topics/netlogo-7.ts'
import type { AgentVariable, BreedDeclaration } from '../tree.ts'
import type { Definition, LocalDefinition, SourceIndex } from './source-index.ts'

/** The names that a model has without defining them. */
export interface Vocabulary {
  primitives: ReadonlyMap<string, Syntax>
  variables: ReadonlyMap<string, AgentVariable>
}

export const [vocabulary2d, vocabulary3d] = [dialect2d, dialect3d].map(({ primitives, variables }): Vocabulary => {
  return {
    primitives: new Map([...primitives, ...netLogo7.map((syntax) => [syntax.name, syntax] as const)]),
    variables,
  }
})

/** A name that a breed brings, such as `create-mice`. */
export interface BreedWord {
  /** The name of the primitive or keyword that it is a form of. */
  stem: string
  /** The breed's name that it is made from. */
  definition: Definition & { kind: 'breed' }
}

/** What the names of a model mean, across the Code tab, its included files and any snippets. */
export class Symbols {
  readonly definitions = new Map<string, Definition>()
  readonly breedWords = new Map<string, BreedWord>()

  constructor(
    readonly indexes: readonly SourceIndex[],
    private readonly widgetVariables: readonly Definition[] = [],
    readonly vocabulary: Vocabulary = vocabulary2d,
  ) {
    for (const definition of [...widgetVariables, ...indexes.flatMap((index) => index.definitions)]) {
      if (!this.definitions.has(definition.name)) this.definitions.set(definition.name, definition)
      if (definition.kind === 'breed') this.addBreedWords(definition)
    }
  }

  /** These symbols with more texts that use them. */
  with(...more: SourceIndex[]): Symbols {
    return new Symbols([...this.indexes, ...more], this.widgetVariables, this.vocabulary)
  }

  indexOf(source: string): SourceIndex | undefined {
    return this.indexes.find((index) => index.source === source)
  }

  /** The name that an offset is in, or at either end of. */
  nameAt(source: string, offset: number): NameToken | undefined {
    return this.indexOf(source)?.names.find(({ start, end }) => start <= offset && offset <= end)
  }

  localsAt(source: string, offset: number): LocalDefinition[] {
    return this.indexOf(source)?.locals.filter(({ start, scopeEnd }) => start <= offset && offset <= scopeEnd) ?? []
  }

  /** Undefined for a built-in name, and for one that nothing defines. */
  definitionOf({ name, source, start }: NameToken): Definition | undefined {
    const local = this.localsAt(source, start).findLast((each) => each.name === name)
    return local ?? this.definitions.get(name) ?? this.breedWords.get(name)?.definition
  }

  /** Every name that refers to a definition, its own included. */
  usesOf(definition: Definition): NameToken[] {
    const mayRefer = ({ name }: NameToken): boolean =>
      name === definition.name || this.breedWords.get(name)?.definition === definition
    return this.indexes
      .flatMap((index) => index.names.filter(mayRefer))
      .filter((token) => this.definitionOf(token) === definition)
  }

  private addBreedWords(definition: BreedWord['definition']): void {
    for (const [name, stem] of wordsMadeFrom(definition.breed, definition.name)) {
      if (!this.breedWords.has(name)) this.breedWords.set(name, { stem, definition })
    }
  }
}

/** A breed's words and their stems, always in one order. */
export function wordsOfBreed(breed: BreedDeclaration): [name: string, stem: string][] {
  return [...derivedNames(breed), [`${breed.plural}-own`, `${breed.kind}s-own`]]
}

/** The words that would change with one of a breed's two names. */
function wordsMadeFrom(breed: BreedDeclaration, name: string): [name: string, stem: string][] {
  const without = wordsOfBreed({ ...breed, [name === breed.plural ? 'plural' : 'singular']: '' })
  return wordsOfBreed(breed).filter(([word], index) => word !== without[index][0])
}
