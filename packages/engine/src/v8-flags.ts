/**
 * For a V8 that runs models. Its inlining limits suit pages full of cold code; a model is a few hot loops over small
 * primitives, and every call that is not inlined boxes its numbers. Peeling loops would double all that inlined code.
 */
export const V8_FLAGS = [
  '--max-inlined-bytecode-size=1500',
  '--max-inlined-bytecode-size-cumulative=5000',
  '--no-turbo-loop-peeling',
] as const
