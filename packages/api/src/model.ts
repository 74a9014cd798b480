import type { Calls } from './calls.ts'

export type AgentReference =
  | { who: number; breed: string }
  | { pxcor: number; pycor: number; pzcor?: number }
  | { end1: number; end2: number; breed: string }

/** `nobody` is null, an agentset an array, and an anonymous procedure or an extension's value its text. */
export type JsonValue = number | string | boolean | null | AgentReference | JsonValue[]

export interface Repetition {
  command: string
  /** Read after each run of the command. They leave the random numbers as they were. */
  reporters?: string[]
  /** Without this or `while`, it goes on until the command stops, as a forever button would. */
  times?: number
  /** A reporter, read before each run. */
  while?: string
}

/** An open model. Calls are carried out in the order in which they are made, and fail with a `BaleError`. */
export class Model {
  constructor(
    private readonly calls: Calls,
    /** What was converted in order to open it. */
    readonly changes: readonly string[],
  ) {}

  async command(code: string, agent: 'observer' | 'turtles' | 'patches' | 'links' = 'observer'): Promise<void> {
    await this.calls.call('command', { code, agent })
  }

  /** The type is the caller's word, and is not checked. */
  async report<Result extends JsonValue = JsonValue>(code: string): Promise<Result> {
    return (await this.calls.call<{ value: Result }>('report', { code })).value
  }

  /** The value as `write` shows it. */
  async reportText(code: string): Promise<string> {
    return (await this.calls.call<{ text: string }>('report', { code })).text
  }

  /** A row of the reporters' values for each run of the command, in one round trip. */
  async repeatReport<Row extends JsonValue[] = JsonValue[]>(repetition: Repetition): Promise<Row[]> {
    return (await this.calls.call<{ rows: Row[] }>('repeatReport', repetition)).rows
  }

  /** The text that `export-world` would write. */
  exportWorld(): Promise<string> {
    return this.calls.call('exportWorld')
  }

  /** Ends the calls that are not yet done. The world stays as it is. */
  async halt(): Promise<void> {
    await this.calls.call('halt')
  }

  /** A live room goes on. Any other model is halted and freed. */
  close(): Promise<void> {
    return this.calls.close()
  }
}
