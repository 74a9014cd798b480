import { Kind, Type, wantedType, type Expression, type KindSet, type PrimitiveNode, type TypeSet } from '@bale/lang'
import type { Expansion } from '../optimize/inline-turns.ts'
import type { Runtime } from '../runtime.ts'
import { wrongAgent, wrongType } from '../values/checks.ts'
import type { World } from '../world/world.ts'
import { Code, js, type Embedded } from './code.ts'
import { emitExpression } from './emit.ts'
import type { Exit } from './exits.ts'
import type { FunctionBuilder } from './function-builder.ts'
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
  /** Whether this is a generator that yields after each switching command. */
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
    this.around.builder.add(code)
  }

  constant(value: Embedded): Code {
    const name = this.unit.newName('t')
    this.line(js`const ${name} = ${value};`)
    return name
  }

  variable(initial?: Embedded): Code {
    const name = this.unit.newName('t')
    this.line(initial === undefined ? js`let ${name};` : js`let ${name} = ${initial};`)
    return name
  }

  block(head: Code, emitBody: () => void): void {
    this.line(js`${head} {`)
    emitBody()
    this.line(js`}`)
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
    this.requireType(value, this.typeOf(expression), wanted, consumer)
    return value
  }

  requireType(value: Code, known: TypeSet, wanted: TypeSet, consumer: Named): void {
    if ((known & ~wanted) === 0) return
    this.failIf(js`!(${isOfType(value, known, wanted)})`, consumer, js`${wrongType}(${wanted}, ${value})`)
  }

  private reach({ text }: Named): Code {
    return this.around.builder.reach({ primitive: text, agentSlot: this.self.slot, frames: this.around.frames })
  }
}

const OBJECT_TYPES = Type.agent | Type.agentset | Type.anonCommand | Type.anonReporter

/** The cheapest test that tells whether a value of the `known` types is of the `wanted` ones. */
export function isOfType(value: Code, known: TypeSet, wanted: TypeSet): Code {
  if ((known & ~wanted) === 0) return js`true`
  if ((known & ~wanted) === Type.nobody) return js`${value} !== null`
  const possible = known & wanted
  const tests: Code[] = []
  if (possible & Type.number) tests.push(js`typeof ${value} === 'number'`)
  if (possible & Type.boolean) tests.push(js`${value} === true || ${value} === false`)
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
