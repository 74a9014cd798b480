import { derivedNames } from '../declare/breed-names.ts'
import { builtInVariables } from '../declare/built-in-variables.ts'
import { primitives } from '../syntax/primitives.ts'
import { command, reporter, type Syntax } from '../syntax/syntax.ts'
import { isBreedSection, type Section } from './declarations.ts'
import { namesIn } from './outline.ts'
import type { Source } from './source.ts'

/** Primitives that are gone, and extension primitives that took a task. */
const FORMER_SYNTAX = new Map(
  [
    reporter('task', { inputs: 'anon-reporter|anon-command', returns: 'any' }),
    reporter('matrix:map', { inputs: 'anon-reporter any*', returns: 'any' }),
    command('hubnet-set-client-interface', { inputs: 'string list' }),
    command('__change-language'),
    reporter('value-from', { inputs: 'agent reporter-block', returns: 'any' }),
    reporter('values-from', { inputs: 'agentset reporter-block', returns: 'list' }),
    reporter('turtles-from', { inputs: 'agentset reporter-block', returns: 'agentset' }),
    reporter('patches-from', { inputs: 'agentset reporter-block', returns: 'agentset' }),
    reporter('nsum', { inputs: 'variable', returns: 'number' }),
    reporter('nsum4', { inputs: 'variable', returns: 'number' }),
  ].map((syntax) => [syntax.name, syntax]),
)

const VARIABLE_OF = reporter('-of', { inputs: 'agent', returns: 'any' })

export interface Breed {
  keyword: string
  plural: string
  singular: string
}

export function breedOf({ keyword, block }: Section): Breed {
  const [plural = '', singular = ''] = namesIn(block).map((token) => token.name)
  return { keyword: keyword.name, plural, singular }
}

export function namesOfBreed({ keyword, plural, singular }: Breed): [name: string, primitive: string][] {
  const kind = keyword === 'breed' ? 'turtle' : 'link'
  return derivedNames({ kind, plural, singular, directed: keyword === 'directed-link-breed', index: 0, owns: [] })
}

/** What the names in a model's code mean, as far as that can be told without compiling it. */
export class Vocabulary {
  readonly breeds: Breed[] = []
  /** The variables, procedures, inputs and locals that the model declares. */
  readonly declared = new Set<string>()
  /** Every name that occurs. */
  readonly mentioned = new Set<string>()
  private readonly callable = new Map<string, Syntax>()

  constructor(
    sources: readonly Source[],
    interfaceGlobals: readonly string[],
    /** False when the model includes a file that is not among `sources`. */
    readonly isComplete: boolean,
  ) {
    for (const name of interfaceGlobals) this.declared.add(name.toLowerCase())
    for (const source of sources) this.learn(source)
  }

  /** Undefined for a variable, and for a name from an extension or from a file that is not at hand. */
  syntaxOf(name: string): Syntax | undefined {
    if (this.declared.has(name)) return this.callable.get(name)
    const syntax = this.callable.get(name) ?? primitives.get(name) ?? FORMER_SYNTAX.get(name)
    return syntax ?? (name.endsWith('-of') && this.isVariable(name.slice(0, -3)) ? VARIABLE_OF : undefined)
  }

  isVariable(name: string): boolean {
    return builtInVariables.has(name) || (this.declared.has(name) && !this.callable.has(name))
  }

  /** Whether the model gives the name a meaning of its own. */
  defines(name: string): boolean {
    return this.declared.has(name) || this.callable.has(name)
  }

  definedNames(): string[] {
    return [...this.declared, ...this.callable.keys()]
  }

  isTaken(name: string): boolean {
    return this.mentioned.has(name) || this.defines(name) || primitives.has(name) || builtInVariables.has(name)
  }

  /** `name` with as many underscores in front as make it free. */
  freeName(name: string): string {
    let candidate = `_${name}`
    while (this.isTaken(candidate)) candidate = `_${candidate}`
    return candidate
  }

  private learn({ outline, declarations }: Source): void {
    outline.names.forEach((token, index) => {
      this.mentioned.add(token.name)
      if (outline.names[index - 1]?.name === 'let') this.declared.add(token.name)
    })
    for (const section of declarations.sections) {
      if (isBreedSection(section)) this.learnBreed(breedOf(section))
      else if (section.keyword.name !== 'extensions')
        namesIn(section.block).forEach(({ name }) => this.declared.add(name))
    }
    for (const { keyword, name, inputs } of declarations.procedures) {
      const options = { inputs: inputs.map(() => 'any').join(' ') || undefined, returns: 'any' }
      this.callable.set(name, keyword.name === 'to' ? command(name, options) : reporter(name, options))
      for (const declared of [name, ...inputs.map((input) => input.name)]) this.declared.add(declared)
    }
  }

  private learnBreed(breed: Breed): void {
    this.breeds.push(breed)
    for (const [name, primitive] of namesOfBreed(breed)) {
      const syntax = primitives.get(primitive)
      if (syntax) this.callable.set(name, syntax)
    }
  }
}
