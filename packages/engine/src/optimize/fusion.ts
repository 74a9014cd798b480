import { Kind, Type, type Expression, type KindSet, type PrimitiveNode } from '@bale/lang'
import { agentSource, eachInArray, sourceOfSet, type AgentSource, type LoopBody } from '../compile/agent-loops.ts'
import { js, type Code } from '../compile/code.ts'
import type { Context } from '../compile/context.ts'
import { breedOf } from '../compile/emit.ts'
import { anyOf, collect, countOf, filterOf } from '../compile/filters.ts'
import { LINK, PATCH, TURTLE } from '../world/agent.ts'
import type { Direction } from '../world/linking.ts'
import { strideOf } from '../world/neighborhood.ts'

// Agentset expressions that their consumer can loop over directly, with no set made in between.

/** What `turtles-on` takes. */
export const PLACES = Type.turtleset | Type.patchset | Type.turtle | Type.patch

type Fuser = (context: Context, node: PrimitiveNode) => AgentSource | null

const FUSERS: Readonly<Record<string, Fuser>> = {
  neighbors: (context) => neighbors(context, js`neighbors`),
  neighbors4: (context) => neighbors(context, js`neighbors4`),
  neighbors6: (context) => neighbors(context, js`neighbors6`),
  'turtles-here': (context, node) => turtlesAt(context, node, context.patchIndex),
  'turtles-on': turtlesOn,
  patches: allPatches,
  other,
  with: filtered,
  'other with': filtered,
  'my-links': (context, node) => alongLinks(context, node, 'any', false),
  'my-in-links': (context, node) => alongLinks(context, node, 'in', false),
  'my-out-links': (context, node) => alongLinks(context, node, 'out', false),
  'link-neighbors': (context, node) => alongLinks(context, node, 'any', true),
  'in-link-neighbors': (context, node) => alongLinks(context, node, 'in', true),
  'out-link-neighbors': (context, node) => alongLinks(context, node, 'out', true),
}

/** The source must be used before any other model code runs, since it reads the world only then. */
export function fusedSource(context: Context, node: Expression): AgentSource | null {
  if (!context.unit.isOptimizing) return null
  if (node.type !== 'primitive' || !Object.hasOwn(FUSERS, node.syntax.name)) return null
  return FUSERS[node.syntax.name](context.requireKinds(node.syntax.runBy, node), node)
}

function fromLoop(context: Context, kinds: KindSet, kind: Code, each: (body: LoopBody) => void): AgentSource {
  return {
    kinds,
    kind,
    keepsDead: js`${kinds !== Kind.patch}`,
    each,
    toArray: () => collect(context, each),
    living: () => collect(context, each),
    count: () => countOf(context, each),
    isEmpty: () => context.constant(js`!${anyOf(context, each)}`),
  }
}

function allPatches(context: Context): AgentSource {
  const set = sourceOfSet(context, js`${context.world.patches}`, Kind.patch)
  const each = (body: LoopBody): void => {
    const [patchIndex, loop] = [context.unit.newName('i'), context.unit.newName('loop')]
    const patches = context.constant(js`${context.world.patches}.agents`)
    const member = context.forAgents(Kind.patch, patchIndex)
    context.spendFuel(js`${patches}.length`)
    context.block(js`${loop}: for (let ${patchIndex} = 0; ${patchIndex} < ${patches}.length; ${patchIndex}++)`, () => {
      context.line(js`${member.self.code} = ${patches}[${patchIndex}];`)
      body(member, loop)
    })
  }
  return { ...set, isAllPatches: true, each }
}

function neighbors(context: Context, field: Code): AgentSource {
  const { world, unit } = context
  const stride = strideOf(world.is3d)
  const neighborhood = context.constant(js`${world}.${field}`)
  const centre = context.constant(context.patchIndex)
  const position = context.constant(js`${neighborhood}.positions[${centre}]`)
  const count = (): Code => context.constant(js`${neighborhood}.counts[${position}]`)
  const each = (body: LoopBody): void => {
    const [entry, loop, patchIndex] = [unit.newName('i'), unit.newName('loop'), unit.newName('t')]
    const steps = context.constant(js`${neighborhood}.steps`)
    const patches = context.constant(js`${world.patches}.agents`)
    const end = context.constant(js`${position} * ${stride} + ${count()}`)
    const member = context.forAgents(Kind.patch, patchIndex)
    context.block(js`${loop}: for (let ${entry} = ${position} * ${stride}; ${entry} < ${end}; ${entry}++)`, () => {
      context.line(js`const ${patchIndex} = ${centre} + ${steps}[${entry}];`)
      context.line(js`${member.self.code} = ${patches}[${patchIndex}];`)
      body(member, loop)
    })
  }
  return { ...fromLoop(context, Kind.patch, js`${PATCH}`, each), count }
}

/** The turtles of `node`'s breed on one patch. */
function turtlesAt(context: Context, node: PrimitiveNode, index: Code): AgentSource {
  const { world, unit } = context
  const patchIndex = context.constant(index)
  const source = fromLoop(context, Kind.turtle, js`${TURTLE}`, (body) => {
    const [turtle, loop] = [unit.newName('t'), unit.newName('loop')]
    const member = context.forAgents(Kind.turtle)
    const first = js`${world}.occupancy.first[${patchIndex}]`
    context.block(
      js`${loop}: for (let ${turtle} = ${first}; ${turtle} !== null; ${turtle} = ${turtle}.nextHere)`,
      () => {
        if (node.breed) context.line(js`if (${turtle}.breed !== ${breedOf(context, node, 'turtle')}) continue;`)
        context.line(js`${member.self.code} = ${turtle};`)
        body(member, loop)
      },
    )
  })
  return node.breed
    ? source
    : { ...source, count: () => context.constant(js`${world}.occupancy.counts[${patchIndex}]`) }
}

function turtlesOn(context: Context, node: PrimitiveNode): AgentSource | null {
  const type = context.typeOf(node.inputs[0])
  if ((type & ~(Type.patch | Type.nobody)) === 0) {
    return turtlesAt(context, node, js`${context.input(node, 0, PLACES)}.patchIndex`)
  }
  if (type !== Type.patchset) return null
  const patches = agentSource(context, node, 0)
  return fromLoop(context, Kind.turtle, js`${TURTLE}`, (body) =>
    patches.each((patch, loop) => turtlesAt(context, node, patch.patchIndex).each((member) => body(member, loop))),
  )
}

function other(context: Context, node: PrimitiveNode): AgentSource {
  const all = agentSource(context, node, 0)
  return fromLoop(context, all.kinds, all.kind, (body) =>
    all.each((member, loop) => {
      context.line(js`if (${member.self.code} === ${context.self.code}) continue;`)
      body(member, loop)
    }),
  )
}

/** The filter runs to its end first, so that its draws and errors come before those of whatever takes the result. */
function filtered(context: Context, node: PrimitiveNode): AgentSource {
  const filter = filterOf(context, node)
  const { kinds, kind } = filter.source
  const agents = collect(context, (body) => filter.eachMatch(body))
  return {
    ...fromLoop(context, kinds, kind, (body) => eachInArray(context, agents, kinds, body)),
    toArray: () => agents,
    inPlace: () => agents,
  }
}

function alongLinks(
  context: Context,
  node: PrimitiveNode,
  direction: Direction,
  toOtherEnd: boolean,
): AgentSource | null {
  const { world, unit, self } = context
  // Here NetLogo removes repeats, which takes a set.
  if (toOtherEnd && !node.breed && world.linkBreeds.length > 1) return null
  const takesAll = !node.breed && direction === 'any'
  const links = context.constant(js`${self.code}.links`)
  const kinds = toOtherEnd ? Kind.turtle : Kind.link
  const source = fromLoop(context, kinds, js`${toOtherEnd ? TURTLE : LINK}`, (body) => {
    const [index, loop] = [unit.newName('i'), unit.newName('loop')]
    const member = context.forAgents(kinds)
    context.block(js`${loop}: for (let ${index} = 0; ${index} < ${links}.length; ${index}++)`, () => {
      const link = context.constant(js`${links}[${index}]`)
      if (node.breed) context.line(js`if (${link}.breed !== ${breedOf(context, node, 'link')}) continue;`)
      if (direction !== 'any') {
        const nearEnd = direction === 'out' ? js`end1` : js`end2`
        context.line(js`if (${link}.${nearEnd} !== ${self.code} && ${link}.directed) continue;`)
      }
      context.line(js`${member.self.code} = ${toOtherEnd ? js`${link}.otherEnd(${self.code})` : link};`)
      body(member, loop)
    })
  })
  return takesAll ? { ...source, count: () => context.constant(js`${links}.length`) } : source
}
