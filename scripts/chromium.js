import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { run } from './steps.js'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const PACKAGES = ['chromium', 'fonts-liberation']

/**
 * @param {string[]} names
 * @returns {string | undefined}
 */
function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path))
}

/**
 * Finds Chromium, or installs it where that takes no password.
 * @returns {Promise<string | undefined>} its path
 */
export async function provideChromium() {
  const found = process.env.CHROMIUM_PATH ?? onPath(NAMES)
  if (found || process.getuid?.() !== 0 || !onPath(['apt-get'])) return found
  console.log('Installing Chromium…')
  await run('apt-get', ['update', '-qq'])
  await run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...PACKAGES], {
    DEBIAN_FRONTEND: 'noninteractive',
  })
  return onPath(NAMES)
}
