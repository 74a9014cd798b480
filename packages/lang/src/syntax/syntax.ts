import { Kind, parseKinds, type KindSet } from './kinds.ts'
import { parseType, type TypeSet } from './types.ts'

/** How a primitive or a procedure is written. */
export interface Syntax {
  name: string
  aliases: readonly string[]
  kind: 'command' | 'reporter'
  /** The input on the left of an infix reporter; otherwise 0. */
  left: TypeSet
  inputs: readonly TypeSet[]
  /** The index of the input that may be repeated inside parentheses; otherwise -1. */
  repeatable: number
  /** Whether the last input is a block that may be left out. */
  optionalBlock: boolean
  defaultArity: number
  minArity: number
  returns: TypeSet
  precedence: number
  rightAssociative: boolean
  runBy: KindSet
  /** Who runs its block, when that is not whoever runs the primitive. */
  blockRunBy: KindSet | 'first-input' | null
  /** Whether its bare name may stand for an anonymous procedure. */
  concise: boolean
}

/** Types are joined by `|` and inputs by spaces. A final `*` marks a repeatable input, and `?` an optional block. */
export interface SyntaxOptions {
  aliases?: string
  left?: string
  inputs?: string
  defaultArity?: number
  minArity?: number
  returns?: string
  precedence?: number
  rightAssociative?: boolean
  /** Initials out of `OTPL`. */
  runBy?: string
  blockRunBy?: string
  concise?: boolean
}

const COMMAND_PRECEDENCE = 0
const PREFIX_PRECEDENCE = 10

export function command(name: string, options: SyntaxOptions = {}): Syntax {
  return define(name, 'command', { precedence: COMMAND_PRECEDENCE, ...options })
}

export function reporter(name: string, options: SyntaxOptions & { returns: string }): Syntax {
  return define(name, 'reporter', options)
}

function define(name: string, kind: Syntax['kind'], options: SyntaxOptions): Syntax {
  const inputs = options.inputs?.split(' ') ?? []
  const optionalBlock = inputs.at(-1)?.endsWith('?') ?? false
  const defaultArity = options.defaultArity ?? inputs.length - Number(optionalBlock)
  return {
    name,
    aliases: options.aliases?.split(' ') ?? [],
    kind,
    left: options.left ? parseType(options.left) : 0,
    inputs: inputs.map((input) => parseType(input.replace(/[*?]$/, ''))),
    repeatable: inputs.findIndex((input) => input.endsWith('*')),
    optionalBlock,
    defaultArity,
    minArity: options.minArity ?? defaultArity,
    returns: options.returns ? parseType(options.returns) : 0,
    precedence: options.precedence ?? PREFIX_PRECEDENCE,
    rightAssociative: options.rightAssociative ?? false,
    runBy: options.runBy ? parseKinds(options.runBy) : Kind.any,
    blockRunBy: parseBlockKinds(options.blockRunBy),
    concise: options.concise ?? true,
  }
}

function parseBlockKinds(text: string | undefined): Syntax['blockRunBy'] {
  if (text === undefined) return null
  return text === 'first-input' ? text : parseKinds(text)
}

/** The type wanted at `index` among `count` inputs, the left one included. */
export function wantedType(syntax: Syntax, index: number, count: number): TypeSet {
  if (syntax.left) return index === 0 ? syntax.left : syntax.inputs[index - 1]
  const { inputs, repeatable } = syntax
  if (repeatable < 0 || index < repeatable) return inputs[index]
  // Types after the repeatable one match from the right.
  return inputs[Math.max(repeatable, inputs.length - (count - index))]
}
