/** Finding an agent by the variables that tell it from the others of its kind. */
import { type Actor, type Agent, LINK, PATCH, TURTLE, type World } from '@bale/engine'
import { KIND_NAMES } from '@bale/lang'
import type { AgentKindName } from '@bale/model'
import type { ViewSubject } from '@bale/protocol'

/** By variable name. A link's ends are who numbers, and its `serial` tells it from others between them. */
export type Keys = Partial<Record<string, number>>

export function kindOf(actor: Actor): AgentKindName {
  return KIND_NAMES[actor.kind]
}

export function keyNames(world: World, kind: AgentKindName): string[] {
  const patch = world.is3d ? ['pxcor', 'pycor', 'pzcor'] : ['pxcor', 'pycor']
  return { observer: [], turtle: ['who'], patch, link: ['end1', 'end2'] }[kind]
}

export function keysOf(actor: Actor): Keys {
  if (actor.kind === TURTLE) return { who: actor.who }
  if (actor.kind === PATCH) return { pxcor: actor.pxcor, pycor: actor.pycor, pzcor: actor.pzcor }
  return actor.kind === LINK ? { end1: actor.end1.who, end2: actor.end2.who, serial: actor.serial } : {}
}

export function findByKeys(world: World, kind: AgentKindName, keys: Keys): Actor | null {
  const { who = -1, pxcor = 0, pycor = 0, pzcor = 0, end1 = -1, end2 = -1, serial } = keys
  if (kind === 'observer') return world.observer
  if (kind === 'turtle') return world.turtle(who)
  if (kind === 'patch') {
    // Coordinates beyond an edge must not wrap round to some other patch.
    const patch = world.patchAt(pxcor, pycor, pzcor)
    return patch?.pxcor === pxcor && patch.pycor === pycor && patch.pzcor === pzcor ? patch : null
  }
  const [from, to] = [world.turtle(end1), world.turtle(end2)]
  const between = from?.links.filter((link) => link.otherEnd(from) === to) ?? []
  if (serial !== undefined) return between.find((link) => link.serial === serial) ?? null
  return between.find((link) => link.end1 === from) ?? between.find((link) => !link.directed) ?? null
}

export function findInView(world: World, { kind, id }: ViewSubject): Agent | null {
  if (kind === 'turtle') return world.turtle(id)
  if (kind === 'patch') return world.patches.agents.at(id) ?? null
  return world.links.members().find((link) => link.serial === id) ?? null
}
