import {
  ControlErrorCode,
  isHalt,
  NO_MODEL,
  otherError,
  parseRequest,
  replyText,
  requireMethod,
  type ControlCall,
  type ControlOutcome,
  type Params,
} from '@bale/protocol/control'
import { OpenError } from '@bale/sandbox'
import type { Target } from './targets.ts'

const MOST_WAITING = 100
const MOST_WAITING_LENGTH = 64_000_000

export interface ConnectionOptions {
  /** Gives the model that the parameters of `open` name, and what conversion has changed in it. */
  open(params: Params): Promise<{ target: Target; changes: string[] }>
  /** Settles once the text has left, so that a client that does not read is not sent more. */
  send(text: string): Promise<void>
  refuse(reason: string): void
}

/** One client's requests, carried out in the order in which they came. */
export class Connection {
  private target: Target | null = null
  private queue = Promise.resolve()
  private waiting = { count: 0, length: 0 }
  /** Halts that have come but not had their turn. Calls ahead of them do not run. */
  private haltsAhead = 0
  private isClosed = false

  constructor(private readonly options: ConnectionOptions) {}

  receive(text: string): void {
    const { waiting } = this
    if (waiting.count >= MOST_WAITING || waiting.length > MOST_WAITING_LENGTH)
      return this.options.refuse('Too many requests are waiting.')
    if (isHalt(text)) {
      this.haltsAhead++
      this.target?.halt()
    }
    waiting.count++
    waiting.length += text.length
    this.queue = this.queue.then(async () => {
      if (!this.isClosed) await this.answer(text)
      waiting.count--
      waiting.length -= text.length
    })
  }

  close(): void {
    this.isClosed = true
    this.target?.release()
  }

  private async answer(text: string): Promise<void> {
    let id: unknown = null
    let outcome: ControlOutcome
    try {
      const request = parseRequest(text)
      id = request.id
      outcome = await this.call(request)
    } catch (error) {
      const isCompileError = error instanceof OpenError && error.failure.error === 'compile-error'
      outcome = isCompileError
        ? { error: { code: ControlErrorCode.compile, message: error.message } }
        : otherError(error)
    }
    if (id !== undefined) await this.options.send(replyText(id, outcome))
  }

  private async call({ method, params }: ControlCall): Promise<ControlOutcome> {
    requireMethod(method)
    if (method === 'open') return this.open(params)
    if (method === 'halt') {
      this.haltsAhead--
      return { result: {} }
    }
    if (!this.target) throw new Error(NO_MODEL)
    return this.haltsAhead > 0 ? otherError('model halted by user') : this.target.call({ method, params })
  }

  private async open(params: Params): Promise<ControlOutcome> {
    this.target?.release()
    this.target = null
    const { target, changes } = await this.options.open(params)
    this.target = target
    if (this.isClosed) target.release()
    return { result: { changes } }
  }
}
