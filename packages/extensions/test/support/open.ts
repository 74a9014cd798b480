import { compileFunction } from 'node:vm'
import { formatValue, Halt, Workspace } from '@bale/engine'
import { createCanvasGraphics } from '@bale/graphics'
import { readModel } from '@bale/model'
import { bundledExtensions } from '../../src/index.ts'

const VIEW = 'GRAPHICS-WINDOW 0 0 99 99 -1 -1 10 1 10 1 1 1 0 1 1 1 -5 5 -5 5 1 1 1 ticks 30'.replaceAll(' ', '\n')

export const modelText = (code) => [code, VIEW, '', '', 'NetLogo 6.4.0', ''].join('\n@#$#@#$#@\n')

/**
 * Opens `code` with the named extensions, in a wrapping world of 11 by 11, with seed 0 and a folder in memory.
 * `host` replaces parts of the host.
 */
export async function open(names, code = '', { files = {}, host = {}, optimize = true } = {}) {
  const loaded = new Map()
  for (const name of names.split(' ')) loaded.set(name, (await bundledExtensions.get(name)!()).default)
  const folder = new Map(Object.entries(files).map(([path, content]) => [path, Buffer.from(content as string)]))
  const clock = { now: 0, step: 0, haltsAtPoll: false }
  const printed: string[] = []
  const workspace = new Workspace(
    readModel(modelText(`extensions [${names}] ${code}`)),
    {
      files: {
        resolve: (path) => path,
        exists: (path) => folder.has(path),
        read: (path) => folder.get(path)!,
        write: (path, bytes) => void folder.set(path, Buffer.from(bytes)),
      },
      extensions: { names: () => [...loaded.keys()], find: (name) => loaded.get(name) ?? null },
      graphics: createCanvasGraphics(),
      now: () => (clock.now += clock.step),
      poll() {
        if (clock.haltsAtPoll) throw new Halt()
      },
      wait() {},
      print: (text) => void printed.push(text),
      clearOutput() {},
      updateView() {},
      compileFunction: (parameters, body) => compileFunction(body, parameters),
      ...host,
    },
    { seed: 0, optimize },
  )
  return {
    workspace,
    folder,
    clock,
    printed,
    run: (commands) => workspace.command(commands),
    report: (reporter) => formatValue(workspace.report(reporter), 'readable'),
  }
}
