import {
  fail,
  reporter,
  type ExtensionPrimitive,
  type ExtensionPrimitives,
  type Turtle,
  type Value,
} from '@bale/engine/extension'
import type { Random } from '../graph/graph.ts'
import type { PathFinder } from '../graph/path-finder.ts'
import { nodesInRadius } from '../graph/search.ts'
import type { Network } from '../network.ts'
import { callerIn, networkOf, type NwContext, type NwState } from '../scope.ts'

interface Journey {
  network: Network
  paths: PathFinder
  source: number
  target: number
  random: Random
}

/** `weight` is undefined for the primitives that count each link as 1. */
export function pathsFor(context: NwContext, network: Network, weight: string | undefined): PathFinder {
  return weight === undefined ? network.paths : network.weightedPaths(context.world, weight)
}

/** A reporter of the way to another turtle. It is false if there is none, or if either is outside the network. */
function ofJourney(
  inputs: string,
  returns: string,
  about: string,
  answer: (journey: Journey) => Value,
): ExtensionPrimitive<NwState> {
  return reporter(
    { inputs, returns: `${returns}|boolean`, runBy: 'T', about },
    (context, other: Turtle, weight?: string) => {
      const network = networkOf(context)
      const source = network.nodeOf(context.self as Turtle)
      const target = network.nodeOf(other)
      if (source === undefined || target === undefined) return false
      const paths = pathsFor(context, network, weight)
      return answer({ network, paths, source, target, random: context.random }) ?? false
    },
  )
}

function distance({ paths, source, target }: Journey): Value {
  return paths.distance(source, target)
}

function turtlesOnPath({ network, paths, source, target, random }: Journey): Value {
  const path = paths.path(source, target, random)
  return path && network.turtlesAt(path)
}

function linksOnPath({ network, paths, source, target, random }: Journey): Value {
  const path = paths.path(source, target, random)
  return path && paths.edgesAlong(path, random).map((edge) => network.links[edge])
}

function inRadius(direction: 'out' | 'in', about: string): ExtensionPrimitive<NwState> {
  return reporter({ inputs: 'number', returns: 'turtleset', runBy: 'T', about }, (context, radius: number) => {
    if (radius < 0) fail('radius cannot be negative')
    const [network, node] = callerIn(context)
    return network.turtleSet(nodesInRadius(network.graph, direction, node, radius))
  })
}

function meanDistance(context: NwContext, weight?: string): Value {
  return pathsFor(context, networkOf(context), weight).meanDistance() ?? false
}

const PLAIN = 'turtle'
const WEIGHTED = 'turtle symbol'

export const pathPrimitives: ExtensionPrimitives<NwState> = {
  'turtles-in-radius': inRadius('out', 'The turtles that this one can reach over so many links, itself included.'),
  'turtles-in-reverse-radius': inRadius(
    'in',
    'The turtles that can reach this one over so many links, itself included.',
  ),
  'distance-to': ofJourney(PLAIN, 'number', 'The fewest links to that turtle, or false.', distance),
  'path-to': ofJourney(PLAIN, 'list', 'The links of a shortest path to that turtle, or false.', linksOnPath),
  'turtles-on-path-to': ofJourney(
    PLAIN,
    'list',
    'The turtles of a shortest path to that one, or false.',
    turtlesOnPath,
  ),
  'weighted-distance-to': ofJourney(
    WEIGHTED,
    'number',
    'The least sum of a link variable on any path to that turtle, or false.',
    distance,
  ),
  'weighted-path-to': ofJourney(
    WEIGHTED,
    'list',
    'The links of a path to that turtle with the least sum of a link variable, or false.',
    linksOnPath,
  ),
  'turtles-on-weighted-path-to': ofJourney(
    WEIGHTED,
    'list',
    'The turtles of a path to that one with the least sum of a link variable, or false.',
    turtlesOnPath,
  ),
  'mean-path-length': reporter(
    {
      returns: 'number|boolean',
      about: 'The mean distance over all pairs of turtles; false if some pair has no path.',
    },
    meanDistance,
  ),
  'mean-weighted-path-length': reporter(
    {
      inputs: 'symbol',
      returns: 'number|boolean',
      about: 'The mean path length, with a link variable as the length of each link.',
    },
    meanDistance,
  ),
}
