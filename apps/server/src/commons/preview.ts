import { randomUUID } from 'node:crypto'
import { DEFAULT_PREVIEW_COMMANDS, MANUAL_PREVIEW_MARK } from '@bale/model'
import type { Sandbox } from '@bale/sandbox'

/** A model that is still running by then is pictured as it stands. */
const RUN_SECONDS = 15
const PICTURE_SECONDS = 45

export type Preview = { picture: Uint8Array } | { problem: string }

/** Runs a model's preview commands from seed 0, in a sandbox that has opened and not yet started. */
export function runPreview(sandbox: Sandbox, previewCommands: string, signal: AbortSignal): Promise<Preview> {
  if (previewCommands.includes(MANUAL_PREVIEW_MARK)) {
    return Promise.resolve({ problem: 'This model’s preview commands ask for a picture made by hand. Upload one.' })
  }
  const pictureFile = `${randomUUID()}.png`
  const type = (code: string): void => void sandbox.send({ type: 'command', code, agentKind: 'observer' })
  const takePicture = (): void => type(`export-view "${pictureFile}" print "${pictureFile}"`)
  const timers: NodeJS.Timeout[] = []

  return new Promise<Preview>((resolve) => {
    const fail = (problem: string): void => resolve({ problem })
    let printed = ''
    sandbox.start({
      changes({ teacher }) {
        if (teacher?.dialog) return fail('The model asks a question, and there is nobody to answer it.')
        printed += teacher?.commandCenter?.text ?? ''
        const error = /^ERROR: (.*)/m.exec(printed)
        if (error) return fail(`The preview commands failed: ${error[1]}`)
        const isPictured = printed.includes(`${pictureFile}\n`) && sandbox.folder.exists(pictureFile)
        printed = printed.slice(printed.lastIndexOf('\n') + 1).slice(0, 1000)
        // Once this line has come, no error is still on its way.
        if (isPictured) resolve({ picture: sandbox.folder.read(pictureFile) })
      },
      snapshot: () => {},
      restarted: (_, message) => fail(message.split('. ')[0]),
      failed: fail,
    })
    sandbox.send({ type: 'speed', speed: 1 })
    type(`random-seed 0\n${previewCommands.trim() || DEFAULT_PREVIEW_COMMANDS}`)
    takePicture()

    function halt(): void {
      sandbox.send({ type: 'halt' })
      takePicture()
    }
    timers.push(setTimeout(halt, RUN_SECONDS * 1000))
    timers.push(setTimeout(fail, (RUN_SECONDS + PICTURE_SECONDS) * 1000, 'The picture took too long to make.'))
    signal.addEventListener('abort', () => fail('The server stopped.'))
  }).finally(() => timers.forEach(clearTimeout))
}
