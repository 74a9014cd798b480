import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe']

/** `CHROMIUM_PATH`, or the first on the PATH. Undefined leaves the choice to Playwright. */
export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const candidates = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)))
  return process.env.CHROMIUM_PATH || candidates.find((path) => existsSync(path))
}

/** Each new window would load these as pages of their own, which doubles the cost of opening one. */
const BROWSER_PAGES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
]

/** Playwright turns these off too, but only the last `--disable-features` counts. */
const INTERFERING = [
  'AimEnabled',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
]

/** Pages are composed without a GPU, and WebGL runs in software for the tests that ask for it. The camera is fake. */
export const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--enable-unsafe-swiftshader',
  '--use-fake-device-for-media-stream',
  `--disable-features=${[...BROWSER_PAGES, ...INTERFERING].join()}`,
]
