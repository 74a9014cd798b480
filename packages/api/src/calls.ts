export type OutputListener = (text: string, target: 'command-center' | 'output-widget') => void

const KINDS = ['compile', 'runtime', 'other'] as const

export class BaleError extends Error {
  override readonly name = 'BaleError'

  constructor(
    message: string,
    readonly kind: (typeof KINDS)[number] = 'other',
    /** For a runtime error: the model's procedures, as NetLogo lists them. */
    readonly stackTrace?: string,
  ) {
    super(message)
  }
}

export interface Transport {
  send(text: string): void
  close(): Promise<void>
}

export type Connector = (receive: (text: string) => void, ended: (reason: string) => void) => Promise<Transport>

interface Message {
  id?: number
  result?: unknown
  error?: { code: number; message: string; data?: { stackTrace?: string } }
  params?: { text: string; target: Parameters<OutputListener>[1] }
}

/** JSON-RPC over any transport. */
export class Calls {
  private readonly waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>()
  private transport: Transport | null = null
  private ending: string | null = null
  private count = 0

  constructor(private readonly onOutput?: OutputListener) {}

  async connect(connector: Connector): Promise<void> {
    this.transport = await connector(
      (text) => this.receive(JSON.parse(text) as Message),
      (reason) => this.end(reason),
    )
  }

  async call<Result>(method: string, params: object = {}): Promise<Result> {
    if (this.ending !== null) throw new BaleError(this.ending)
    const id = ++this.count
    const reply = new Promise((resolve, reject) => this.waiting.set(id, { resolve, reject }))
    this.transport?.send(JSON.stringify({ jsonrpc: '2.0', id, method, params }))
    return (await reply) as Result
  }

  async close(): Promise<void> {
    this.end('The model has been closed.')
    await this.transport?.close()
  }

  private receive({ id = 0, result, error, params }: Message): void {
    if (params) return this.onOutput?.(params.text, params.target)
    const call = this.waiting.get(id)
    this.waiting.delete(id)
    if (error) call?.reject(new BaleError(error.message, KINDS[error.code - 1], error.data?.stackTrace))
    else call?.resolve(result)
  }

  private end(reason: string): void {
    this.ending ??= reason
    for (const call of this.waiting.values()) call.reject(new BaleError(this.ending))
    this.waiting.clear()
  }
}
