import { fail, type Context, type InterpreterReply, type InterpreterRequest, type Value } from '@bale/engine/extension'

function request({ host }: Context, message: InterpreterRequest): InterpreterReply {
  return host.interpret?.(message) ?? fail('Python and R cannot run here.')
}

export function locate(context: Context, programs: string[]): string {
  return (
    request(context, { type: 'locate', programs }).path ??
    fail(`${programs[0]} is not installed, or is not on the PATH.`)
  )
}

/** One running interpreter. It answers each line with JSON: `{ "value": … }` or `{ "error": "…" }`. */
export class Session {
  private id: number | null = null

  get isRunning(): boolean {
    return this.id !== null
  }

  start(context: Context, command: string[], script: string): void {
    this.stop(context)
    this.id = request(context, { type: 'start', command, script }).id!
    this.ask(context)
  }

  stop(context: Context): void {
    if (this.id !== null) request(context, { type: 'stop', id: this.id })
    this.id = null
  }

  /** With no line, waits for the greeting. */
  ask(context: Context, line?: string): Value {
    const { value = null, error } = JSON.parse(this.awaitAnswer(context, line)) as { value?: Value; error?: string }
    return error === undefined ? value : fail(error)
  }

  private awaitAnswer(context: Context, line: string | undefined): string {
    try {
      for (let unsent = line; ; unsent = undefined) {
        const { answer, output, ended } = request(context, { type: 'exchange', id: this.id!, line: unsent })
        if (output) context.host.print(output, 'command-center')
        if (answer !== undefined) return answer
        if (ended) fail(ended)
        context.host.poll()
      }
    } catch (thrown) {
      // After a halt it would still be at work, and its next answer would be to the wrong question.
      this.stop(context)
      throw thrown
    }
  }
}
