import { exit } from 'node:process'
import { Pipe } from '../../child/pipe.ts'
import { requireStackSpace } from '../../child/stack-space.ts'
import type { ExperimentServices, ServiceCall } from '../messages.ts'

const pipe = new Pipe<ServiceCall>(() => exit())

/** @throws Error with the parent's message. */
export function callParent<Name extends keyof ExperimentServices>(
  service: Name,
  ...inputs: Parameters<ExperimentServices[Name]>
): ReturnType<ExperimentServices[Name]> {
  requireStackSpace()
  return pipe.call({ service, inputs }) as ReturnType<ExperimentServices[Name]>
}
