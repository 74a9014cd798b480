import { runServerCommand } from '../server-command.ts'

export async function run(args: string[]): Promise<number> {
  return runServerCommand({ usage: 'bale serve', operands: 0, ready: ({ url }) => console.log(`Ready: ${url}`) }, args)
}
