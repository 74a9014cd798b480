import type { InterpreterReply, InterpreterRequest } from '@bale/engine/interpreters'
import { Interpreters } from './interpreters.ts'

const REFUSAL =
  'Python and R can run any program, so this server has them turned off. Its operator can set BALE_ALLOW_INTERPRETERS=1.'

/** They are outside the sandbox, so they start only if the operator allows it, and get none of the server's secrets. */
export class ServerInterpreters extends Interpreters {
  constructor() {
    const { PATH, HOME, LANG } = process.env
    super({ environment: { PATH, HOME, LANG } })
  }

  override async handle(request: InterpreterRequest): Promise<InterpreterReply> {
    if (process.env.BALE_ALLOW_INTERPRETERS !== '1') throw new Error(REFUSAL)
    return super.handle(request)
  }
}
