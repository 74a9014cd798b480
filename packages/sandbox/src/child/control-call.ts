import { Halt } from '@bale/engine'
import { callModel, failureOf } from '../control/methods.ts'
import type { ControlInput } from '../messages.ts'
import type { Controls } from './controls.ts'
import type { ParentLink } from './parent-link.ts'

/** Runs a call of the Controlling API as a command of its own, between two passes. */
export function queueControlCall({ id, call }: ControlInput, { jobs, workspace }: Controls, link: ParentLink): void {
  jobs.addCommand(() => {
    try {
      link.post({ type: 'controlled', id, outcome: { result: callModel(workspace, call) } })
    } catch (error) {
      if (error instanceof Halt) throw error
      link.post({ type: 'controlled', id, outcome: failureOf(error) })
    }
  })
}
