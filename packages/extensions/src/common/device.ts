import { fail, type BrowserMessage, type Context } from '@bale/engine/extension'
import type * as z from 'zod/mini'

type HasHost = Pick<Context, 'host'>

/** An extension's typed end of the channel to the teacher's console. It checks all that comes back. */
export class Device<Message extends BrowserMessage> {
  constructor(private readonly name: string) {}

  send({ host }: HasHost, message: Message): void {
    host.browser?.send(this.name, message)
  }

  show({ host }: HasHost, key: string, message: Message | null): void {
    host.browser?.show(this.name, key, message)
  }

  wasDismissed({ host }: HasHost, key: string): boolean {
    return host.browser?.isShown(this.name, key) === false
  }

  /** Null if there is no console. */
  ask<Answer>({ host }: HasHost, message: Message, shape: z.ZodMiniType<Answer>): Answer | null {
    const reply = host.browser?.request(this.name, message)
    return reply ? this.checked(reply.value, shape) : null
  }

  /** Null if there is no console. */
  askBytes({ host }: HasHost, message: Message): Uint8Array | null {
    return host.browser?.request(this.name, message)?.bytes ?? null
  }

  /** Null if there is no console, or the device has said nothing. */
  status<Status>({ host }: HasHost, shape: z.ZodMiniType<Status>): Status | null {
    const status = host.browser?.status(this.name)
    return status === undefined ? null : this.checked(status, shape)
  }

  private checked<Value>(value: unknown, shape: z.ZodMiniType<Value>): Value {
    const result = shape.safeParse(value)
    return result.success ? result.data : fail(`The console sent ${this.name} something that it cannot read.`)
  }
}
