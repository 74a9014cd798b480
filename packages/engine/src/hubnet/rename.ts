import type { Runtime } from '../runtime.ts'
import { ExtensionObject } from '../values/extension-object.ts'
import { isList, type Value } from '../values/value.ts'
import { fieldOf } from '../world/agent.ts'
import type { World } from '../world/world.ts'
import type { Client } from './client.ts'

/**
 * Gives a client another name behind the model's back, in every variable that holds the old one, so that the student
 * keeps their turtle and their score. Call it between jobs. Reports false, with nothing done, where that is not safe.
 */
export function renameClient(runtime: Runtime, client: Client, name: string): boolean {
  const { hubnet, world } = runtime
  const old = client.name
  const messages = [...hubnet.queue.waiting, ...(hubnet.fetched ? [hubnet.fetched] : [])]
  const isInUse = hubnet.clients.has(name) || messages.some(({ source }) => source === name)
  if (isInUse || isQuotedIn(runtime, old) || isQuotedIn(runtime, name)) return false

  let isSafe = true
  changeValues(world, (value) => {
    // A table may have the name as a key.
    if (value === name || value instanceof ExtensionObject) isSafe = false
    return value
  })
  if (!isSafe) return false

  changeValues(world, (value) => (value === old ? name : value))
  for (const message of messages) if (message.source === old) message.source = name
  const clients = [...hubnet.clients.values()]
  client.name = name
  hubnet.clients.clear()
  for (const each of clients) hubnet.clients.set(each.name, each)
  return true
}

/** A student called "red" shares that string with the model's own uses of it. */
function isQuotedIn({ model }: Runtime, name: string): boolean {
  const text = JSON.stringify([model.code, model.widgets, model.clientWidgets])
  const opened = JSON.stringify(name).slice(0, -1)
  return text.includes(`${opened}"`) || text.includes(`${opened}\\"`)
}

/** Passes `change` every label, variable and item of a list. */
function changeValues(world: World, change: (value: Value) => Value): void {
  const lists = new Map<Value, Value>()
  function changed(value: Value): Value {
    if (!isList(value)) return change(value)
    if (!lists.has(value)) {
      const items = value.map(changed)
      lists.set(value, items.some((item, index) => item !== value[index]) ? items : value)
    }
    return lists.get(value) ?? value
  }

  const { variables } = world.program
  for (const field of variables.observer.map(fieldOf)) world.observer[field] = changed(world.observer[field])
  for (const [agents, declared] of [
    [world.turtles, variables.turtle],
    [world.links, variables.link],
  ] as const) {
    for (const agent of agents.members()) {
      agent.label = changed(agent.label)
      for (const field of declared.map(fieldOf)) agent[field] = changed(agent[field])
    }
  }
  for (const column of world.columns.values()) {
    for (const { patchIndex } of world.patches.agents) column.set(patchIndex, changed(column.get(patchIndex)))
  }
}
