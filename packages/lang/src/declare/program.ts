import type { Syntax } from '../syntax/syntax.ts'
import { netLogo7 } from '../syntax/topics/netlogo-7.ts'
import type { AgentVariable, BreedDeclaration, Procedure } from '../tree.ts'
import { dialect2d, type Dialect } from './dialect.ts'

export type Meaning =
  | { type: 'primitive'; syntax: Syntax; breed: BreedDeclaration | null }
  | { type: 'variable'; variable: AgentVariable }
  | { type: 'procedure'; procedure: Procedure }

/** A model's declarations and procedures. */
export class Program {
  readonly turtleBreeds: BreedDeclaration[] = []
  readonly linkBreeds: BreedDeclaration[] = []
  /** The declared variables of each owner: interface globals first, and a kind's `-own` before its breeds'. */
  readonly variables: Record<'observer' | 'turtle' | 'patch' | 'link', AgentVariable[]> = {
    observer: [],
    turtle: [],
    patch: [],
    link: [],
  }
  readonly procedures: Procedure[] = []
  /** What each declared name means. */
  readonly names = new Map<string, Meaning>()

  constructor(readonly dialect: Dialect = dialect2d) {}

  /** What a name means in code. NetLogo 7's new primitives give way to every name of the model's own. */
  resolve(name: string): Meaning | undefined {
    const meaning = this.lookUp(name)
    const syntax = meaning ? undefined : netLogo7.find((primitive) => primitive.name === name)
    return syntax ? { type: 'primitive', syntax, breed: null } : meaning
  }

  /** What a lower-case name is taken by, anywhere in the model. */
  lookUp(name: string): Meaning | undefined {
    const syntax = this.dialect.primitives.get(name)
    if (syntax) return { type: 'primitive', syntax, breed: null }
    const variable = this.dialect.variables.get(name)
    return variable ? { type: 'variable', variable } : this.names.get(name)
  }
}

/** What a name is called in "There is already a … called X". */
export function describeMeaning(name: string, meaning: Meaning): string {
  if (meaning.type === 'procedure') return 'procedure'
  if (meaning.type === 'variable') {
    const { owner, breeds } = meaning.variable
    if (breeds.length > 0) return `${breeds[0].plural.toUpperCase()}-OWN variable`
    if (owner === 'observer') return 'global variable'
    return `${owner === 'turtle-or-link' ? 'turtle' : owner} variable`
  }
  const { breed, syntax } = meaning
  if (!breed) return `primitive ${syntax.kind}`
  const noun = breed.kind === 'link' ? 'link breed' : 'breed'
  if (name === breed.plural) return noun
  return name === breed.singular ? `singular ${noun} name` : `breed ${syntax.kind}`
}
