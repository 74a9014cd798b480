import { Kind } from '@bale/lang'
import type { LoopBody, ShuffleSource } from '../compile/agent-loops.ts'
import { js, type Code } from '../compile/code.ts'
import { mayDie, type Context } from '../compile/context.ts'

/** The walk of `Shuffle`, with its state in local variables. */
export function emitInlineShuffle(context: Context, source: ShuffleSource, body: LoopBody): void {
  if (source.isAllPatches) return shuffleAllPatches(context, body)
  const slots = source.toArray()
  const skipsDead = context.constant(source.keepsDead)
  const member = context.forAgents(source.kinds)
  const agent = member.self.code
  const isSkipped = (picked: Code): Code => js`${skipsDead} && ${picked}.dead`
  walk(context, { slots, current: agent, none: null, isSkipped }, (loop, upcoming) => {
    // No coordinate is NaN. The test has the next turtle fetched from memory while this one runs.
    if (source.kinds === Kind.turtle)
      context.line(js`if (${upcoming} !== null && ${upcoming}.xcor !== ${upcoming}.xcor) break;`)
    if (mayDie(source.kinds)) context.line(js`if (${agent}.dead) continue;`)
    body(member, loop)
  })
}

/** Shuffles indexes, so that code that only uses patch variables never has to fetch a patch from memory. */
function shuffleAllPatches(context: Context, body: LoopBody): void {
  const { patches } = context.world
  const agents = context.constant(js`${patches}.agents`)
  const slots = context.constant(js`${patches}.borrowIndexes()`)
  const patchIndex = context.variable(-1)
  const member = context.forAgents(Kind.patch, patchIndex)
  walk(context, { slots, current: patchIndex, none: -1, isSkipped: () => js`false` }, (loop) => {
    context.line(js`${member.self.code} = ${agents}[${patchIndex}];`)
    body(member, loop)
  })
  context.line(js`${patches}.returnIndexes(${slots});`)
}

interface Walk {
  slots: Code
  /** The variable that gets each pick in turn. */
  current: Code
  none: number | null
  isSkipped: (picked: Code) => Code
}

function walk(
  context: Context,
  { slots, current, none, isSkipped }: Walk,
  emitPass: (loop: Code, upcoming: Code) => void,
): void {
  const count = context.constant(js`${slots}.length`)
  context.spendFuel(count)
  const random = context.constant(js`${context.world}.random`)
  const [place, upcoming] = [context.variable(0), context.variable(none)]
  const loop = context.unit.newName('loop')

  context.block(js`${loop}: for (;;)`, () => {
    context.line(js`${current} = ${upcoming}; ${upcoming} = ${none};`)
    context.block(js`while (${place} < ${count})`, () => {
      const chosen = context.constant(
        js`${count} - ${place} > 1 ? ${place} + ${random}.nextInt(${count} - ${place}) : ${place}`,
      )
      context.line(js`${upcoming} = ${slots}[${chosen}]; ${slots}[${chosen}] = ${slots}[${place}++];`)
      context.line(js`if (${isSkipped(upcoming)}) ${upcoming} = ${none}; else break;`)
    })
    // The first pass only makes the first pick.
    context.line(js`if (${current} === ${none}) { if (${upcoming} === ${none}) break; continue; }`)
    emitPass(loop, upcoming)
  })
}
