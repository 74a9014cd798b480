import type { ControlCall, ControlOutcome } from '@bale/protocol/control'
import type { SandboxOptions } from '@bale/sandbox'
import { ExperimentSandbox, type RunLimits } from '@bale/sandbox/experiments'
import type { Room } from '../rooms/room.ts'

/** A live class comes first. */
const NICE = 10

/** A model that a connection controls. It takes one call at a time. */
export interface Target {
  call(call: ControlCall): Promise<ControlOutcome>
  halt(): void
  release(): void
}

/** The room goes on as it was when the connection ends. */
export function roomTarget({ sandbox }: Room): Target {
  return { call: (call) => sandbox.calls.run(call), halt: () => void sandbox.send({ type: 'halt' }), release() {} }
}

/** A sandbox of the connection's own. */
export class FreshTarget implements Target {
  private readonly sandbox: ExperimentSandbox

  constructor(
    source: SandboxOptions,
    limits: RunLimits,
    private readonly print: (text: string) => void,
  ) {
    this.sandbox = new ExperimentSandbox({ source, limits, nice: NICE })
  }

  /** @throws OpenError */
  start(): Promise<{ changes: string[] }> {
    return this.sandbox.perform('startControl')
  }

  async call(call: ControlCall): Promise<ControlOutcome> {
    const { outcome, output } = await this.sandbox.perform('control', call)
    if (output !== '') this.print(output)
    return outcome
  }

  halt(): void {
    this.sandbox.halt()
  }

  release(): void {
    this.sandbox.close()
  }
}
