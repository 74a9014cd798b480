import { type ChildProcess, spawn, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { setPriority } from 'node:os'
import { V8_FLAGS } from '@bale/engine/v8-flags'
import { productPath } from './product-root.ts'

/** Below that of the server and of the other rooms. */
const LOW_PRIORITY = 5
/** Most of the 8 MB that systems give a process's main thread. V8's own default allows too little recursion. */
const STACK_KB = 6000
const UNSHARE = '/usr/bin/unshare'
const WITHOUT_NETWORK = ['--user', '--net', '--']

let canUnshare: boolean | undefined

export function builtEntry(name: 'child' | 'experiment' | 'painter' | 'interpreters'): string {
  const entry = productPath(`packages/sandbox/dist/${name}.mjs`)
  if (!existsSync(entry)) throw new Error('The sandbox has not been built. Run `npm run build`.')
  return entry
}

export function lowerPriority(child: ChildProcess, priority = LOW_PRIORITY): void {
  try {
    if (child.pid !== undefined) setPriority(child.pid, priority)
  } catch {
    // The server itself runs at a lower priority still, which the child has inherited.
  }
}

/** Starts a model's process, with no environment, files, addons or processes of its own. Its pipe is `stdio[3]`. */
export function spawnModelProcess(memoryMb: number, program: 'child' | 'experiment' = 'child'): ChildProcess {
  const entry = builtEntry(program)
  const nodeArguments = [
    process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission',
    `--allow-fs-read=${entry}`,
    '--disallow-code-generation-from-strings',
    '--no-warnings',
    `--max-old-space-size=${memoryMb}`,
    `--stack-size=${STACK_KB}`,
    ...V8_FLAGS,
    entry,
  ]
  // Node's permissions do not cover the network. Linux can take it away, where user namespaces are allowed.
  canUnshare ??=
    spawnSync(UNSHARE, [...WITHOUT_NETWORK, process.execPath, '--check', entry], { stdio: 'ignore' }).status === 0
  const [command, ...commandArguments] = [
    ...(canUnshare ? [UNSHARE, ...WITHOUT_NETWORK] : []),
    process.execPath,
    ...nodeArguments,
  ]
  return spawn(command, commandArguments, { env: {}, stdio: ['ignore', 'ignore', 'pipe', 'pipe'] })
}
