import type { AgentVariable, Program } from '@bale/lang'
import type { Host } from '../host.ts'
import { SpatialTurtle } from '../space/agents.ts'
import { fieldOf } from '../world/agent.ts'
import { Link } from '../world/link.ts'
import { Observer } from '../world/observer.ts'
import { Turtle } from '../world/turtle.ts'
import type { AgentClasses } from '../world/world.ts'
import { Code, js } from './code.ts'
import { evaluateCode } from './unit.ts'

/**
 * Subclasses with a field for each declared variable. All the agents of a kind then share one shape, and the JavaScript
 * engine learns which fields hold only numbers.
 */
export function compileAgentClasses({ variables, dialect }: Program, host: Host): AgentClasses {
  const each = (owned: readonly AgentVariable[], statement: (field: Code) => Code): Code =>
    Code.join(
      owned.map((variable) => statement(Code.identifier(fieldOf(variable)))),
      '\n',
    )
  const zeros = (owned: readonly AgentVariable[]): Code => each(owned, (field) => js`this.${field} = 0;`)

  return evaluateCode(
    host,
    js`return {
Observer: class extends ${Observer} {
  constructor() { super(); ${zeros(variables.observer)} }
},
Turtle: class extends ${dialect.is3d ? SpatialTurtle : Turtle} {
  constructor(who, breed) { super(who, breed); ${zeros(variables.turtle)} }
  inherit(parent) { super.inherit(parent); ${each(variables.turtle, (field) => js`this.${field} = parent.${field};`)} }
},
Link: class extends ${Link} {
  constructor(serial, end1, end2, breed) { super(serial, end1, end2, breed); ${zeros(variables.link)} }
},
};`,
  ) as AgentClasses
}
