import { totalmem } from 'node:os'
import { Worker, type MessagePort } from 'node:worker_threads'

/** Room for several hundred thousand nested procedure calls. */
const STACK_MB = 128
/** Most of what a model allocates dies young, and is then never copied. */
const YOUNG_GENERATION_MB = 48

/** Only a thread of its own can be given a deep stack and the machine's memory. */
export function startModelThread(script: URL, workerData: object, transferList: MessagePort[] = []): Worker {
  return new Worker(script, {
    workerData,
    transferList,
    resourceLimits: {
      stackSizeMb: STACK_MB,
      maxYoungGenerationSizeMb: YOUNG_GENERATION_MB,
      maxOldGenerationSizeMb: Math.floor((totalmem() * 0.75) / 2 ** 20),
    },
  })
}

export function describeThreadFailure(error: unknown): string {
  const { code, stack } = error as NodeJS.ErrnoException
  return code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'The model has used up the memory.' : (stack ?? String(error))
}
