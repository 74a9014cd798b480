import { formatValue, toRgba, type Link, type Turtle, type Value, type WorldAccess } from '@bale/engine/extension'
import type { Attribute, Attributes, NetworkFile } from './formats/network-file.ts'
import type { Network } from './network.ts'

/** NetLogo's GraphML names nodes as `turtle 0` and keeps colours as they are. Other formats get numbers and RGB. */
export type Dialect = 'netlogo' | 'common'

export function exportNetwork(world: WorldAccess, network: Network, dialect: Dialect): NetworkFile {
  const idOf = (turtle: Turtle): string => (dialect === 'netlogo' ? turtle.name : String(turtle.who))
  const attributesOf = (agent: Turtle | Link): Attributes => {
    const names = world.variablesOf(agent)
    const attributes: Attributes = new Map(names.map((name) => [name, attributeOf(world.get(agent, name))]))
    if (dialect === 'common') attributes.set('color', toRgba(agent.color).slice(0, 3))
    network.graph.poll(10 * names.length)
    return attributes
  }
  return {
    nodes: network.turtles.map((turtle) => ({ id: idOf(turtle), attributes: attributesOf(turtle) })),
    edges: network.links.map((link) => ({
      source: idOf(link.end1),
      target: idOf(link.end2),
      directed: link.directed,
      attributes: attributesOf(link),
    })),
  }
}

function attributeOf(value: Value): Attribute {
  const isPlain = typeof value === 'number' || typeof value === 'boolean' || typeof value === 'string'
  return isPlain ? value : formatValue(value, 'readable')
}
