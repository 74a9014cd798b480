/** A model's mistake, found while it runs. `carefully` catches these and nothing else. */
export class RuntimeError extends Error {
  override readonly name = 'RuntimeError'
  /** Line 2 of the stack trace. It is filled in by the procedure in which the error arose. */
  culprit: string | null = null
  /** What was running, innermost first. */
  readonly frames: string[] = []
  private readonly describe: ((primitive: string) => string) | null

  /** A message that names the failing primitive is a function, since only the caller knows the name as typed. */
  constructor(message: string | ((primitive: string) => string)) {
    super(typeof message === 'string' ? message : message('this'))
    this.describe = typeof message === 'string' ? null : message
  }

  blame(agent: string, primitive: string): void {
    if (this.describe) this.message = this.describe(primitive)
    this.culprit = `error while ${agent} running ${primitive.toUpperCase()}`
  }

  /** As NetLogo writes it, message first. */
  get stackTrace(): string {
    const heading = this.culprit === null ? [this.message] : [this.message, this.culprit]
    return [...heading, ...this.frames.map((frame) => `  called by ${frame}`)].join('\n')
  }
}

export function raise(message: ConstructorParameters<typeof RuntimeError>[0]): never {
  throw new RuntimeError(message)
}

/** Thrown by a host to stop whatever is running. The world stays as it is. */
export class Halt extends Error {
  override readonly name = 'Halt'

  constructor() {
    super('model halted by user')
  }
}
