import { CompileError, Type } from '@bale/lang'
import { raise, RuntimeError } from '../errors.ts'
import { readRows } from '../io/world-file/rows.ts'
import { AnonymousProcedure } from '../values/anonymous.ts'
import { ExtensionObject } from '../values/extension-object.ts'
import { isList, type Value } from '../values/value.ts'
import type { Workspace } from '../workspace.ts'
import { type Agent, type AgentKind, LINK, PATCH, TURTLE } from '../world/agent.ts'
import { AgentSet, Snapshot } from '../world/agentset.ts'
import type { Link } from '../world/link.ts'

export type SavedValue =
  | number
  | boolean
  | string
  | null
  | readonly SavedValue[]
  | { type: 'agent'; kind: AgentKind; id: number }
  | { type: 'agents'; kind: AgentKind; ids: Float64Array }
  | { type: 'live-set'; name: string }
  | { type: 'procedure'; source: string; isCommand: boolean; inputCount: number }
  | { type: 'object'; text: string }

type SavedObject = Extract<SavedValue, object>

/** One variable of every agent of a kind. */
export type SavedColumn = Float64Array | SavedValue[]

/** In a set, a dead agent keeps its slot, since a shuffle still spends a draw on it. */
const DEAD = -1
const CHARACTERS_PER_VALUE = 8
const MAX_QUOTED_LENGTH = 60

function idOf(agent: Agent): number {
  if (agent.dead) return DEAD
  if (agent.kind === PATCH) return agent.patchIndex
  return agent.kind === TURTLE ? agent.who : agent.serial
}

/** A list that many variables share is written once. */
export class ValueWriter {
  private readonly written = new Map<object, SavedValue>()

  constructor(private valuesLeft: number) {}

  /** @throws RangeError */
  reserve(count: number): void {
    if ((this.valuesLeft -= count) < 0) throw new RangeError('There is too much to save.')
  }

  write(value: Value): SavedValue {
    if (typeof value === 'string') this.reserve(value.length / CHARACTERS_PER_VALUE)
    if (typeof value !== 'object' || value === null) return value
    let saved = this.written.get(value)
    if (saved === undefined) this.written.set(value, (saved = this.describe(value)))
    return saved
  }

  column<Owner>(owners: readonly Owner[], valueOf: (owner: Owner) => Value): SavedColumn {
    this.reserve(owners.length)
    const numbers = new Float64Array(owners.length)
    for (let index = 0; index < owners.length; index++) {
      const value = valueOf(owners[index])
      if (typeof value !== 'number') return owners.map((owner) => this.write(valueOf(owner)))
      numbers[index] = value
    }
    return numbers
  }

  private describe(value: Extract<Value, object>): SavedValue {
    if (isList(value) || value instanceof Snapshot) this.reserve(isList(value) ? value.length : value.slots().length)
    if (isList(value)) return value.map((item) => this.write(item))
    if (value instanceof ExtensionObject) return { type: 'object', text: value.text('export') }
    if (value instanceof AnonymousProcedure) {
      const { source, inputCount } = value
      return { type: 'procedure', source, isCommand: value.type === Type.anonCommand, inputCount }
    }
    if (!(value instanceof AgentSet)) return value.dead ? null : { type: 'agent', kind: value.kind, id: idOf(value) }
    if (value.name !== null) return { type: 'live-set', name: value.name }
    return { type: 'agents', kind: value.kind, ids: Float64Array.from(value.slots(), idOf) }
  }
}

/** Use it once the agents have been made. */
export class ValueReader {
  readonly losses = new Set<string>()
  readonly linksBySerial = new Map<number, Link>()
  private readonly known = new Map<SavedObject, Value>()

  constructor(private readonly workspace: Workspace) {}

  read(saved: SavedValue): Value {
    if (typeof saved !== 'object' || saved === null) return saved
    let value = this.known.get(saved)
    if (value === undefined) this.known.set(saved, (value = this.make(saved)))
    return value
  }

  fillExtensionObjects(lines: string[]): void {
    for (const { cells } of readRows(lines.join('\n'))) if (cells[0]?.startsWith('{{')) this.extensionObject(cells[0])
    this.workspace.runtime.extensions.finishImport()
  }

  private make(saved: SavedObject): Value {
    if (!('type' in saved)) return saved.map((item) => this.read(item))
    switch (saved.type) {
      case 'agent':
        return this.agent(saved.kind, saved.id)
      case 'agents':
        return this.agentSet(saved.kind, saved.ids)
      case 'live-set':
        return this.liveSet(saved.name)
      case 'procedure':
        return this.procedure(saved)
      case 'object':
        return this.extensionObject(saved.text)
    }
  }

  private agent(kind: AgentKind, id: number): Agent | null {
    const { world } = this.workspace
    if (kind === PATCH) return world.patches.agents[id] ?? null
    return kind === TURTLE ? world.turtle(id) : (this.linksBySerial.get(id) ?? null)
  }

  private agentSet(kind: AgentKind, ids: Float64Array): AgentSet {
    const { classes, turtles, links } = this.workspace.world
    const deadTurtle = Object.assign(new classes.Turtle(DEAD, turtles), { dead: true })
    const deadLink = Object.assign(new classes.Link(DEAD, deadTurtle, deadTurtle, links), { dead: true })
    const standIn = kind === PATCH ? [] : kind === LINK ? deadLink : deadTurtle
    return new Snapshot(
      kind,
      Array.from(ids).flatMap((id) => this.agent(kind, id) ?? standIn),
    )
  }

  private liveSet(name: string): AgentSet {
    const { turtles, patches, links, turtleBreeds, linkBreeds } = this.workspace.world
    const sets: AgentSet[] = [turtles, patches, links, ...turtleBreeds, ...linkBreeds]
    return sets.find((set) => set.name === name) ?? new Snapshot(TURTLE, [])
  }

  /** It is compiled again from its text, which fails if it used a `let` or an input from around it. */
  private procedure({ source, isCommand, inputCount }: Extract<SavedValue, { type: 'procedure' }>): AnonymousProcedure {
    const type = isCommand ? Type.anonCommand : Type.anonReporter
    const made = source.startsWith('[') && attempt(() => this.workspace.report(source))
    if (made instanceof AnonymousProcedure) return made
    this.losses.add(`the anonymous procedure ${shortened(source)}`)
    return new AnonymousProcedure(type, inputCount, source, () =>
      raise(`The anonymous procedure ${source} could not be brought back when the model was restarted.`),
    )
  }

  private extensionObject(text: string): Value {
    const object = attempt(() => this.workspace.runtime.extensions.readObject(text))
    if (object === undefined) this.losses.add(`the value ${shortened(text)}`)
    return object ?? 0
  }
}

/** Undefined if the model's code or values do not allow it. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action()
  } catch (error) {
    if (error instanceof RuntimeError || error instanceof CompileError) return undefined
    throw error
  }
}

function shortened(text: string): string {
  return text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text
}
