import { compileFunction } from 'node:vm'
import { RuntimeError, type Host } from '@bale/engine'
import { createCanvasGraphics } from '@bale/graphics'
import type { Model } from '@bale/model'
import { installedExtensions } from '@bale/sandbox/extensions'
import { blockingInterpreters } from '@bale/sandbox/interpreters'
import { download } from './download.ts'
import { LocalFiles } from './files.ts'
import { sleep } from './sleep.ts'

const POLL_INTERVAL_MS = 20

export interface LocalHostOptions {
  model: Model
  folder: string
  /** Files that came inside the model's own file. */
  bundled: ReadonlyMap<string, Uint8Array>
  print: Host['print']
  poll?: Host['poll']
}

/** The host of the local commands: the user's real files, and no screen. */
export function localHost({ model, folder, bundled, print, poll = () => {} }: LocalHostOptions): Host {
  return {
    files: new LocalFiles(folder, bundled),
    extensions: installedExtensions,
    graphics: createCanvasGraphics(model),
    childGraphics: createCanvasGraphics,
    download,
    interpret: blockingInterpreters(folder),
    now: () => performance.now(),
    wait(seconds) {
      for (const end = performance.now() + seconds * 1000; performance.now() < end; poll()) {
        sleep(Math.min(end - performance.now(), POLL_INTERVAL_MS))
      }
    },
    print,
    ask({ type }) {
      if (type !== 'message') throw new RuntimeError("You can't get user input headless.")
      return true
    },
    mouse: () => ({ x: 0, y: 0, down: false, inside: false }),
    compileFunction: (parameters, body) => compileFunction(body, parameters) as (...inputs: unknown[]) => unknown,
    poll,
    clearOutput() {},
    updateView() {},
    beep() {},
  }
}
