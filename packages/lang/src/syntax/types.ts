/** A set of alternatives, one bit each. An input passes if its set and the wanted set overlap. */
export type TypeSet = number

const NUMBER = 1 << 0
const BOOLEAN = 1 << 1
const STRING = 1 << 2
const LIST = 1 << 3
const TURTLESET = 1 << 4
const PATCHSET = 1 << 5
const LINKSET = 1 << 6
const TURTLE = 1 << 7
const PATCH = 1 << 8
const LINK = 1 << 9
const NOBODY = 1 << 10
const ANON_REPORTER = 1 << 11
const ANON_COMMAND = 1 << 12
const EXTENSION_OBJECT = 1 << 13
const COMMAND_BLOCK = 1 << 14
const BOOLEAN_BLOCK = 1 << 15
const NUMBER_BLOCK = 1 << 16
const OTHER_BLOCK = 1 << 17
const VARIABLE = 1 << 18
const SYMBOL = 1 << 19
const CODE_BLOCK = 1 << 20

export const Type = {
  number: NUMBER,
  boolean: BOOLEAN,
  string: STRING,
  list: LIST,
  turtleset: TURTLESET,
  patchset: PATCHSET,
  linkset: LINKSET,
  agentset: TURTLESET | PATCHSET | LINKSET,
  turtle: TURTLE,
  patch: PATCH,
  link: LINK,
  agent: TURTLE | PATCH | LINK,
  nobody: NOBODY,
  anonReporter: ANON_REPORTER,
  anonCommand: ANON_COMMAND,
  extensionObject: EXTENSION_OBJECT,
  any: (EXTENSION_OBJECT << 1) - 1,
  commandBlock: COMMAND_BLOCK,
  booleanBlock: BOOLEAN_BLOCK,
  numberBlock: NUMBER_BLOCK,
  otherBlock: OTHER_BLOCK,
  reporterBlock: BOOLEAN_BLOCK | NUMBER_BLOCK | OTHER_BLOCK,
  variable: VARIABLE,
  symbol: SYMBOL,
  codeBlock: CODE_BLOCK,
} as const

const typesByName = new Map<string, TypeSet>(
  Object.entries(Type).map(([name, type]) => [name.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`), type]),
)

/** Reads alternatives such as `string|anon-command`. */
export function parseType(text: string): TypeSet {
  let types = 0
  for (const name of text.split('|')) {
    const type = typesByName.get(name)
    if (type === undefined) throw new Error(`There is no type called ${name}.`)
    types |= type
  }
  return types
}

/** In the order in which messages list them; a wider type comes before its parts. */
const TYPE_NAMES: readonly (readonly [TypeSet, string])[] = [
  [Type.variable, 'variable'],
  [Type.agent, 'agent'],
  [Type.number, 'number'],
  [Type.boolean, 'TRUE/FALSE'],
  [Type.string, 'string'],
  [Type.list, 'list'],
  [Type.agentset, 'agentset'],
  [Type.turtleset, 'turtle agentset'],
  [Type.patchset, 'patch agentset'],
  [Type.linkset, 'link agentset'],
  [Type.turtle, 'turtle'],
  [Type.patch, 'patch'],
  [Type.link, 'link'],
  [Type.anonReporter, 'anonymous reporter'],
  [Type.anonCommand, 'anonymous command'],
  [Type.extensionObject, 'extension object'],
  [Type.nobody, 'NOBODY'],
  [Type.commandBlock, 'command block'],
  [Type.reporterBlock, 'reporter block'],
  [Type.booleanBlock, 'TRUE/FALSE block'],
  [Type.numberBlock, 'number block'],
  [Type.otherBlock, 'different kind of block'],
  [Type.symbol, 'symbol'],
  [Type.codeBlock, 'code block'],
]

export function typeName(types: TypeSet): string {
  if ((types & Type.any) === Type.any) return 'anything'
  let remaining = types & Type.agent ? types & ~Type.nobody : types
  const parts: string[] = []
  for (const [type, name] of TYPE_NAMES) {
    if ((remaining & type) !== type) continue
    parts.push(name)
    remaining &= ~type
  }
  return parts.join(' or ')
}

/** The type's name with its article: `an agent or agentset`. */
export function aTypeName(types: TypeSet): string {
  const name = typeName(types)
  if (name === 'anything' || name === 'NOBODY') return name
  return `${/^[aeiou]/.test(name) ? 'an' : 'a'} ${name}`
}
