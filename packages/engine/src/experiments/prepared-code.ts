import { Kind } from '@bale/lang'
import { raise } from '../errors.ts'
import { JobEnd } from '../jobs/job-end.ts'
import { asTopLevel, compileJob } from '../top-level.ts'
import type { Value } from '../values/value.ts'
import type { Workspace } from '../workspace.ts'

const FRAME = 'procedure __EVALUATOR'

/**
 * Compiles observer commands to be run many times. A call reports false if they stopped, as a forever button would.
 * @throws CompileError, with `source` as its source.
 */
export function prepareCommands({ runtime }: Workspace, text: string, source: string): () => boolean {
  const procedure = runtime.compiler.check({ text, kind: 'command', source, runBy: Kind.observer })
  const startJob = compileJob(runtime, procedure, { agentKind: 'observer', forever: true, frame: FRAME })
  return () => {
    // The caller's loop must be as easy to halt as one in the model.
    runtime.fuel.spend(1)
    return startJob().runPass()
  }
}

/**
 * Compiles a reporter that draws from a copy of the main generator, and so leaves the run as it would have gone.
 * @throws CompileError, with `source` as its source.
 */
export function prepareReporter({ runtime }: Workspace, text: string, source: string): () => Value {
  const { compiler, world } = runtime
  const procedure = compiler.check({ text, kind: 'reporter', source, runBy: Kind.observer })
  const code = compiler.compile<Value>(procedure, { frame: FRAME })
  const report = (): Value => code(world.observer, null)
  return () => {
    try {
      return asTopLevel(runtime, world.mainRandom.clone(), report)
    } catch (thrown) {
      if (thrown === JobEnd) raise('the reporter failed to report a result')
      throw thrown
    }
  }
}
