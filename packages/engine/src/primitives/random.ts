import { js } from '../compile/code.ts'
import { raise } from '../errors.ts'
import { numberText } from '../math/number-text.ts'
import { log } from '../math/strict-math.ts'
import { gamma, poisson } from '../random/distributions.ts'
import type { RandomGenerator } from '../random/generator.ts'
import type { Runtime } from '../runtime.ts'
import { finite, wholeNumber } from '../values/checks.ts'
import type { Actor } from '../world/agent.ts'
import { DRAWS, special, withRuntime, type Primitives } from './primitive.ts'

/** `random` rounds its input away from zero. */
function randomWhole(random: RandomGenerator, limit: number): number {
  if (limit > 0 && limit < 2 ** 31) return random.nextLong(Math.ceil(limit))
  const bound = Math.ceil(Math.abs(limit))
  wholeNumber(limit)
  return bound === 0 ? 0 : Math.sign(limit) * random.nextLong(bound) + 0
}

function seed({ world, plotRandom }: Runtime, myself: Actor | null, value: number): void {
  const whole = Math.trunc(value)
  if (whole !== (whole | 0)) {
    raise(`${numberText(value)} is not in the allowable range for random seeds (-2147483648 to 2147483647)`)
  }
  world.random.seed(whole)
  if (world.random === world.mainRandom && myself === null) plotRandom.seed(whole)
}

export const randomPrimitives: Primitives = {
  random: withRuntime(({ world }, limit: number) => randomWhole(world.random, limit), {
    ...DRAWS,
    inline(context, { inputs: [limit] }) {
      const bound = limit.type === 'literal' && typeof limit.value === 'number' ? limit.value : 0
      return bound > 0 && bound === (bound | 0)
        ? context.constant(js`${context.world}.random.nextLong(${bound}) | 0`)
        : null
    },
  }),
  'random-float': withRuntime(({ world }, limit: number) => limit * world.random.nextDouble(), DRAWS),
  'random-normal': withRuntime(({ world }, mean: number, deviation: number) => {
    if (deviation < 0) raise("random-normal's second input can't be negative.")
    return finite(mean + deviation * world.random.nextGaussian())
  }, DRAWS),
  'random-exponential': withRuntime(({ world }, mean: number) => finite(-mean * log(world.random.nextDouble())), DRAWS),
  'random-poisson': withRuntime(({ world, fuel }, mean: number) => poisson(world.random, mean, fuel), DRAWS),
  'random-gamma': withRuntime(({ world }, alpha: number, lambda: number) => {
    if (alpha <= 0 || lambda <= 0) raise((name) => `Both Inputs to ${name.toUpperCase()} must be positive.`)
    return finite(gamma(world.random, alpha, lambda))
  }, DRAWS),

  'random-pxcor': withRuntime(
    ({ world: { topology, random } }) => topology.minPxcor + random.nextInt(topology.width),
    DRAWS,
  ),
  'random-pycor': withRuntime(
    ({ world: { topology, random } }) => topology.minPycor + random.nextInt(topology.height),
    DRAWS,
  ),
  'random-xcor': withRuntime(
    ({ world: { topology, random } }) => topology.left + random.nextDouble() * topology.width,
    DRAWS,
  ),
  'random-ycor': withRuntime(
    ({ world: { topology, random } }) => topology.bottom + random.nextDouble() * topology.height,
    DRAWS,
  ),

  'random-seed': special((context, node) => {
    const value = context.input(node, 0)
    context.blame(node)
    context.line(js`${seed}(${context.runtime}, ${context.around.myself}, ${value});`)
  }),
  'new-seed': withRuntime(({ seedSource }) => ((seedSource?.nextDouble() ?? Math.random()) * 2 ** 32) | 0, DRAWS),
  '__random-state': withRuntime(({ world }) => world.mainRandom.toText(), DRAWS),
}
