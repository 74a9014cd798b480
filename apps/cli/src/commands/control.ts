import { once } from 'node:events'
import { parseArgs } from 'node:util'
import { forwardStandardInput } from '../control/inbox.ts'
import type { ControlOptions } from '../control/session.ts'
import { describeThreadFailure, startModelThread } from '../local/model-thread.ts'

const USAGE = `Usage: bale control [flags]

Takes JSON-RPC 2.0 requests on stdin, one a line, and answers on stdout. It ends when stdin closes.

  --no-optimize   turn the optimizer off; the results are the same, only slower
`

export async function run(args: string[]): Promise<number> {
  let flags
  try {
    flags = parseArgs({
      args,
      options: { 'no-optimize': { type: 'boolean' }, help: { type: 'boolean', short: 'h' } },
    }).values
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`)
    return 2
  }
  if (flags.help) {
    console.log(USAGE)
    return 0
  }

  const options: ControlOptions = { optimize: !flags['no-optimize'] }
  const link = forwardStandardInput()
  const thread = startModelThread(new URL('./control-launch.js', import.meta.url), { ...options, link }, [link.port])
  try {
    const [status] = (await once(thread, 'exit')) as [number]
    return status
  } catch (error) {
    console.error(describeThreadFailure(error))
    return 1
  } finally {
    process.stdin.destroy()
  }
}
