import { Kind, Type, wantedType, type Expression, type KindSet, type PrimitiveNode, type TypeSet } from '@bale/lang'
import { Failure, GIVE_WAY } from '../jobs/concurrent.ts'
import type { Expansion } from '../optimize/inline-turns.ts'
import type { Runtime } from '../runtime.ts'
import { wrongAgent, wrongType } from '../values/checks.ts'
import type { World } from '../world/world.ts'
import { Code, js, type Embedded } from './code.ts'
import { emitExpression } from './emit.ts'
import type { Exit } from './exits.ts'
import type { FunctionBuilder } from './function-builder.ts'
import { ANSWER } from './pieces.ts'
import type { Unit } from './unit.ts'

/** Whoever runs the code being compiled. */
export interface Self {
  code: Code
  /** What it is known to be. */
  kinds: KindSet
  slot: number
  /** Set where a loop has it at hand, which saves a visit to the patch. */
  patchIndex?: Code
}

export interface Surroundings {
  unit: Unit
  builder: FunctionBuilder
  self: Self
  myself: Code
  exit: Exit
  /** The anonymous commands that this code is part of, if they are compiled in line. */
  frames: readonly string[]
  /** Whether this code gives way after each switching command. */
  isConcurrent: boolean
  /** In a button's own code: the variable that records whether the last procedure ended with `stop`. */
  stopFlag: Code | null
  errorMessage: Code | null
  expansion: Expansion | null
}

/** Something that can fail, by the name it was typed with. */
export interface Named {
  text: string
}

/**
 * Emits code at one place in a function. An expression is compiled to statements, and what comes back is a constant
 * or a name that holds its value; so loops can stand inside expressions, and the order of evaluation is plain.
 */
export class Context {
  constructor(readonly around: Surroundings) {}

  get unit(): Unit {
    return this.around.unit
  }

  get runtime(): Runtime {
    return this.unit.runtime
  }

  get world(): World {
    return this.runtime.world
  }

  get self(): Self {
    return this.around.self
  }

  get patchIndex(): Code {
    return this.self.patchIndex ?? js`${this.self.code}.patchIndex`
  }

  with(changes: Partial<Surroundings>): Context {
    return new Context({ ...this.around, ...changes })
  }

  /** The context of a block that other agents run. The caller assigns each to its `self.code`. */
  forAgents(kinds: KindSet, patchIndex?: Code): Context {
    const slot = this.self.slot + 1
    const self = { code: this.around.builder.agent(slot), kinds, slot, patchIndex }
    return this.with({ self, myself: this.self.code, isConcurrent: false, stopFlag: null })
  }

  line(code: Code): void {
    this.around.builder.add({ type: 'line', code })
  }

  constant(value: Embedded): Code {
    const name = this.unit.newName('t')
    this.around.builder.add({ type: 'const', name, value: js`${value}` })
    return name
  }

  variable(initial: Embedded = js`undefined`): Code {
    return this.declare(this.unit.newName('t'), initial)
  }

  declare(name: Code, initial: Embedded): Code {
    this.around.builder.add({ type: 'let', name, value: js`${initial}` })
    return name
  }

  /** If the body may pause, the head must be a label or `for (;;)`, which are harmless to enter again. */
  block(head: Code, emitBody: () => void): void {
    const { builder } = this.around
    builder.add({ type: 'block', head, isCondition: false, body: builder.collect(emitBody) })
  }

  /** An `if` whose body may pause. */
  when(condition: Code, emitBody: () => void): void {
    const { builder } = this.around
    builder.add({ type: 'block', head: condition, isCondition: true, body: builder.collect(emitBody) })
  }

  /** A `try`, whose body may pause. The handler finds what was thrown in `error`. */
  attempt(emitBody: () => void, emitHandler: () => void): void {
    const { builder } = this.around
    const body = builder.collect(emitBody)
    builder.add({ type: 'block', head: js`try`, isCondition: false, body, handler: builder.collect(emitHandler) })
  }

  /** In code that takes turns, gives way to the next agent. */
  giveWay(): void {
    if (this.around.isConcurrent) this.around.builder.add({ type: 'pause', request: js`${GIVE_WAY}` })
  }

  /** In code that takes turns, has the scheduler run a call's `Steps` or a job. Gives a call's outcome. */
  waitFor(request: Code, node: Named): Code {
    this.blame(node)
    this.around.builder.add({ type: 'pause', request })
    this.failIf(js`${ANSWER} instanceof ${Failure}`, node, js`${ANSWER}.error`)
    return ANSWER
  }

  /** Names `node` in any error from the statements that follow. */
  blame(node: Named): void {
    this.line(this.reach(node))
  }

  failIf(condition: Code, node: Named, error: Code): void {
    this.line(js`if (${condition}) { ${this.reach(node)} throw ${error}; }`)
  }

  /** Lets the host have a look now and then, so that Halt always works. */
  spendFuel(amount: Embedded = 1): void {
    const { fuel } = this.runtime
    this.line(js`if ((${fuel}.left -= ${amount}) < 0) ${fuel}.refill();`)
  }

  /** Checks, unless it is known, that the running agent is of one of these kinds. */
  requireKinds(allowed: KindSet, node: Named): Context {
    const { self } = this
    if ((self.kinds & ~allowed) === 0) return this
    this.failIf(js`((1 << ${self.code}.kind) & ${allowed}) === 0`, node, js`${wrongAgent}(${self.code}, ${allowed})`)
    return this.with({ self: { ...self, kinds: self.kinds & allowed || allowed } })
  }

  typeOf(node: Expression): TypeSet {
    return this.unit.types.of(node)
  }

  evaluate(node: Expression): Code {
    return emitExpression(this, node)
  }

  /** Evaluates one input of a primitive and checks its type. */
  input(node: PrimitiveNode, index: number, wanted = wantedType(node.syntax, index, node.inputs.length)): Code {
    return this.checked(node.inputs[index], wanted, node)
  }

  checked(expression: Expression, wanted: TypeSet, consumer: Named): Code {
    const value = this.evaluate(expression)
    const known = this.typeOf(expression)
    this.requireType(value, known, wanted, consumer)
    return wanted === Type.boolean ? this.asBoolean(value, known) : value
  }

  /** A value that has been checked to be true or false, in a form that V8 knows it of. */
  asBoolean(value: Code, known: TypeSet): Code {
    return known === Type.boolean ? value : this.constant(js`${value} === true`)
  }

  requireType(value: Code, known: TypeSet, wanted: TypeSet, consumer: Named): void {
    if ((known & ~wanted) === 0) return
    this.failIf(js`!(${isOfType(value, known, wanted)})`, consumer, js`${wrongType}(${wanted}, ${value})`)
  }

  private reach({ text }: Named): Code {
    return this.around.builder.reach({ primitive: text, agentSlot: this.self.slot, frames: this.around.frames })
  }
}

const OBJECT_TYPES = Type.agent | Type.agentset | Type.anonCommand | Type.anonReporter | Type.extensionObject

/** The cheapest test that tells whether a value of the `known` types is of the `wanted` ones. */
export function isOfType(value: Code, known: TypeSet, wanted: TypeSet): Code {
  if ((known & ~wanted) === 0) return js`true`
  if ((known & ~wanted) === Type.nobody) return js`${value} !== null`
  const possible = known & wanted
  const tests: Code[] = []
  if (possible & Type.number) tests.push(js`typeof ${value} === 'number'`)
  // With `||` the test would branch on the value itself, which the processor cannot foresee.
  if (possible & Type.boolean) tests.push(js`((${value} === true) | (${value} === false)) !== 0`)
  if (possible & Type.list) tests.push(js`${Array.isArray}(${value})`)
  if (possible & Type.string) tests.push(js`typeof ${value} === 'string'`)
  if (possible & Type.nobody) tests.push(js`${value} === null`)
  if (possible & OBJECT_TYPES) tests.push(js`(${value}?.type & ${possible & OBJECT_TYPES}) !== 0`)
  return tests.length > 0 ? js`(${Code.join(tests, ' || ')})` : js`false`
}

/** The kinds of agent in a value of these types, whether it is one agent or a set. */
export function kindsIn(types: TypeSet): KindSet {
  const turtles = types & (Type.turtle | Type.turtleset) ? Kind.turtle : 0
  const patches = types & (Type.patch | Type.patchset) ? Kind.patch : 0
  const links = types & (Type.link | Type.linkset) ? Kind.link : 0
  return turtles | patches | links || Kind.agent
}

export function mayDie(kinds: KindSet): boolean {
  return (kinds & (Kind.turtle | Kind.link)) !== 0
}
