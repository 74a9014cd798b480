// The programs that tests need and npm does not bring.
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { run } from './steps.js'

/**
 * `variable` is the environment variable that may give its path, and `packages` are Debian's.
 * @typedef {{ title: string, variable?: string, names: string[], packages: string[] }} Program
 */

/** @type {Program} */
export const CHROMIUM = {
  title: 'Chromium',
  variable: 'CHROMIUM_PATH',
  names: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
  packages: ['chromium', 'fonts-liberation'],
}

/** @type {Program} */
export const REDIS = {
  title: 'Redis',
  variable: 'REDIS_SERVER_PATH',
  names: ['redis-server'],
  packages: ['redis-server'],
}

/** @type {Program} */
export const PYTHON = { title: 'Python', names: ['python3'], packages: ['python3'] }

/** @type {Program} */
export const R = { title: 'R', names: ['Rscript'], packages: ['r-base-core'] }

/**
 * @param {string[]} names
 * @returns {string | undefined}
 */
function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path))
}

/**
 * @param {Program} program
 * @returns {string | undefined} its path
 */
export function locate({ variable, names }) {
  return (variable && process.env[variable]) || onPath(names)
}

/**
 * Finds a program, or installs it where that takes no password.
 * @param {Program} program
 * @returns {Promise<string | undefined>} its path
 */
export async function provide(program) {
  const found = locate(program)
  if (found || process.getuid?.() !== 0 || !onPath(['apt-get'])) return found
  console.log(`Installing ${program.title}…`)
  await run('apt-get', ['update', '-qq'])
  await run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...program.packages], {
    DEBIAN_FRONTEND: 'noninteractive',
  })
  return locate(program)
}
