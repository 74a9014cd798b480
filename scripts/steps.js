// These scripts run before anything is installed, so they are plain JavaScript and import only Node itself.
import { spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

const environment = {
  ...process.env,
  PATH: [join(root, 'node_modules', '.bin'), process.env.PATH].join(delimiter),
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
}

/**
 * Runs a program in the project's root, showing its output as it comes.
 * @param {string} program
 * @param {string[]} args
 * @param {Record<string, string>} [variables]
 * @returns {Promise<{ succeeded: boolean, output: string }>}
 */
export function run(program, args, variables = {}) {
  // On Windows, npm's programs are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && program !== process.execPath
  const env = { ...environment, ...variables }
  const child = spawn(program, args, { cwd: root, env, shell, stdio: ['ignore', 'pipe', 'inherit'] })
  let output = ''
  child.stdout.on('data', (chunk) => {
    output += chunk
    process.stdout.write(chunk)
  })
  return new Promise((resolve) => {
    child.on('error', (error) => {
      console.error(`${program} could not be started: ${error.message}`)
      resolve({ succeeded: false, output })
    })
    child.on('close', (status) => resolve({ succeeded: status === 0, output }))
  })
}

/** Installs the packages unless they match the lockfile already, and builds. A failure ends the process. */
export async function installAndBuild() {
  if (!(await install())) stop('The packages could not be installed.')
  console.log('Building…')
  if (!(await run('npm', ['run', '--silent', 'build'])).succeeded) stop('The build failed.')
}

/** @returns {Promise<boolean>} */
async function install() {
  const stamp = join(root, 'node_modules', '.installed-lockfile')
  const lockfile = createHash('sha256')
    .update(readFileSync(join(root, 'package-lock.json')))
    .digest('hex')
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lockfile) return true
  console.log('Installing packages…')
  const { succeeded } = await run('npm', ['ci', '--include=dev', '--no-audit', '--no-fund'])
  if (succeeded) writeFileSync(stamp, lockfile)
  return succeeded
}

/**
 * @param {string} reason
 * @returns {never}
 */
function stop(reason) {
  console.error(`${reason} The messages above say why.`)
  process.exit(1)
}
