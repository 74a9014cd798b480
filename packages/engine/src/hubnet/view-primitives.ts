import { Type } from '@bale/lang'
import { wrapColor } from '@bale/paint'
import { eachInArray } from '../compile/agent-loops.ts'
import { js } from '../compile/code.ts'
import { kindsIn } from '../compile/context.ts'
import { raise } from '../errors.ts'
import { type Primitives, special, withRuntime } from '../primitives/primitive.ts'
import type { Runtime } from '../runtime.ts'
import { requireAlive } from '../values/checks.ts'
import { isAgentSet, isList, type Value } from '../values/value.ts'
import { type Agent, KIND_NAMES, PATCH, TURTLE } from '../world/agent.ts'
import type { AgentSet } from '../world/agentset.ts'
import { shownText } from './client-interface.ts'
import type { ClientPerspective } from './client.ts'
import { OVERRIDABLE, type OverridableVariable, type OverrideValue } from './overrides.ts'

function idOf(agent: Agent): number {
  if (agent.kind === TURTLE) return agent.who
  return agent.kind === PATCH ? agent.patchIndex : agent.serial
}

function agentsOf(target: Agent | AgentSet): Agent[] {
  return isAgentSet(target) ? [...target.members()] : [requireAlive(target)]
}

/** Returns what overrides this variable of an agent for this client; no value ends the override. */
function overrider(
  { hubnet }: Runtime,
  clientName: string,
  target: Agent | AgentSet,
  variableName: string,
): (agent: Agent, value: Value | undefined) => void {
  const kind = KIND_NAMES[target.kind]
  const variable =
    OVERRIDABLE[kind].find((name) => name === variableName.toLowerCase()) ??
    raise(`you cannot override ${variableName}`)
  return (agent, value) => {
    const shown = value === undefined ? null : drawable(variable, value)
    hubnet.touch(clientName)?.overrides.set(kind, variable, idOf(agent), shown)
  }
}

/** NetLogo checks none of these, so a value that cannot be drawn is no error: it overrides nothing. */
function drawable(variable: OverridableVariable, value: Value): OverrideValue | null {
  if (variable === 'label' || variable === 'plabel') return shownText(value)
  if (variable === 'shape') return typeof value === 'string' ? value.toLowerCase() : null
  if (variable === 'hidden?') return typeof value === 'boolean' ? value : null
  if (typeof value === 'number') return variable.endsWith('color') ? wrapColor(value) : value
  const isRgb = variable.endsWith('color') && isList(value) && (value.length === 3 || value.length === 4)
  return isRgb && value.every((channel) => typeof channel === 'number') ? value : null
}

function look(
  { hubnet }: Runtime,
  clientName: string,
  mode: ClientPerspective['mode'],
  agent: Agent,
  radius: number,
): void {
  const id = idOf(requireAlive(agent))
  const client = hubnet.touch(clientName)
  if (client) client.perspective = { mode, kind: KIND_NAMES[agent.kind], id, radius }
}

/** These take one name. An unknown one is ignored, and queues no exit. */
export const viewPrimitives: Primitives = {
  // The block is evaluated once, now, by each agent in the set's stored order.
  'hubnet-send-override': special((context, node) => {
    const [clientName, target, variableName] = [0, 1, 2].map((index) => context.input(node, index))
    context.blame(node)
    const override = context.constant(js`${overrider}(${context.runtime}, ${clientName}, ${target}, ${variableName})`)
    const agents = context.constant(js`${agentsOf}(${target})`)
    const kinds = kindsIn(context.typeOf(node.inputs[1]) & (Type.agent | Type.agentset))
    eachInArray(context, agents, kinds, (member) => {
      const value = member.evaluate(node.inputs[3])
      member.line(js`${override}(${member.self.code}, ${value});`)
    })
  }),
  'hubnet-clear-override': withRuntime(
    (runtime, clientName: string, target: Agent | AgentSet, variableName: string) => {
      const override = overrider(runtime, clientName, target, variableName)
      for (const agent of agentsOf(target)) override(agent, undefined)
    },
  ),
  'hubnet-clear-overrides': withRuntime(({ hubnet }, name: string) => void hubnet.touch(name)?.overrides.clear()),

  'hubnet-send-follow': withRuntime((runtime, name: string, agent: Agent, radius: number) => {
    look(runtime, name, 'follow', agent, radius)
  }),
  'hubnet-send-watch': withRuntime((runtime, name: string, agent: Agent) => {
    look(runtime, name, 'watch', agent, Math.floor((runtime.world.topology.width - 1) / 2))
  }),
  'hubnet-reset-perspective': withRuntime(({ hubnet }, name: string) => {
    const client = hubnet.touch(name)
    if (client) client.perspective = null
  }),
}
