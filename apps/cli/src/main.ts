interface Command {
  summary: string
  /** Each command is loaded only when it is named, so that none pays for another's libraries. */
  load(): Promise<{ run(args: string[]): Promise<number> }>
}

const COMMANDS = new Map<string, Command>([
  ['serve', { summary: 'Start the server.', load: () => import('./commands/serve.ts') }],
  ['host', { summary: 'Start the server with a room open on a model.', load: () => import('./commands/host.ts') }],
  ['robots', { summary: 'Join a room with robot students.', load: () => import('./commands/robots.ts') }],
  ['import', { summary: 'Bring a folder of models into the Commons.', load: () => import('./commands/import.ts') }],
  ['admin', { summary: 'Make an admin, or reset a password.', load: () => import('./commands/admin.ts') }],
  ['check', { summary: "Print a model's compile errors.", load: () => import('./commands/check.ts') }],
  ['convert', { summary: 'Convert between .nlogo and .nlogox.', load: () => import('./commands/convert.ts') }],
  ['headless', { summary: 'Run a BehaviorSpace experiment.', load: () => import('./commands/headless.ts') }],
  ['worker', { summary: "Take experiments' runs from the queue.", load: () => import('./commands/worker.ts') }],
  ['control', { summary: 'Run models by JSON-RPC on stdin and stdout.', load: () => import('./commands/control.ts') }],
])

const USAGE = `Usage: bale COMMAND [flags]

${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`).join('\n')}

Each command explains itself with --help.`

async function main([name, ...args]: string[]): Promise<number> {
  if (name === '--help' || name === '-h' || name === 'help') {
    console.log(USAGE)
    return 0
  }
  const command = COMMANDS.get(name)
  if (command) return (await command.load()).run(args)
  console.error(name === undefined ? USAGE : `There is no command called "${name}".\n\n${USAGE}`)
  return 2
}

process.exitCode = await main(process.argv.slice(2))
