import { once } from 'node:events'
import { totalmem } from 'node:os'
import { parseArgs } from 'node:util'
import { Worker } from 'node:worker_threads'
import type { ControlOptions } from '../control/methods.ts'

const USAGE = `Usage: bale control [flags]

Takes JSON-RPC 2.0 requests on stdin, one a line, and answers on stdout. It ends when stdin closes.

  --no-optimize   turn the optimizer off; the results are the same, only slower
`

/** Room for several hundred thousand nested procedure calls. */
const STACK_MB = 128
/** Most of what a model allocates dies young, and is then never copied. */
const YOUNG_GENERATION_MB = 48

export async function run(args: string[]): Promise<number> {
  let flags
  try {
    flags = parseArgs({
      args,
      options: { 'no-optimize': { type: 'boolean' }, help: { type: 'boolean', short: 'h' } },
    }).values
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`)
    return 2
  }
  if (flags.help) {
    console.log(USAGE)
    return 0
  }

  // Only a thread of its own can be given a deep stack and the machine's memory.
  const thread = new Worker(new URL('./control-launch.js', import.meta.url), {
    workerData: { optimize: !flags['no-optimize'] } satisfies ControlOptions,
    resourceLimits: {
      stackSizeMb: STACK_MB,
      maxYoungGenerationSizeMb: YOUNG_GENERATION_MB,
      maxOldGenerationSizeMb: Math.floor((totalmem() * 0.75) / 2 ** 20),
    },
  })
  try {
    const [status] = (await once(thread, 'exit')) as [number]
    return status
  } catch (error) {
    const isOutOfMemory = (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY'
    console.error(isOutOfMemory ? 'The model has used up the memory.' : error)
    return 1
  }
}
