import { Halt } from '@bale/engine'
import { quoteString } from '@bale/lang'
import type { TransferInput, TransferOutcome } from '../messages.ts'
import { now } from './clock.ts'
import type { Controls } from './controls.ts'
import type { ParentLink } from './parent-link.ts'

/** The file is here only while its primitive runs. */
const FOLDER = '/.file-menu/'

/** Runs an export or an import as a command of its own, between two passes. */
export function queueTransfer(input: TransferInput, controls: Controls, link: ParentLink): void {
  const expiresAt = now() + input.patienceMs
  controls.jobs.addCommand(() => {
    // An import that was reported as failed must not happen after all.
    if (now() < expiresAt) link.post({ type: 'transferred', id: input.id, outcome: transfer(input, controls) })
  })
}

/** @throws Halt */
function transfer({ what, name, bytes }: TransferInput, { workspace, host: { files } }: Controls): TransferOutcome {
  const isImport = what.startsWith('import-')
  const path = FOLDER + ((isImport && name.replace(/[/\\]|^\.+$/g, '')) || 'file')
  const inputs = what === 'export-plot' ? [name, path] : [path]
  try {
    if (isImport) files.write(path, bytes)
    workspace.command([what, ...inputs.map(quoteString)].join(' '))
    return { bytes: isImport ? new Uint8Array() : files.read(path) }
  } catch (error) {
    if (error instanceof Halt) throw error
    return { problem: (error as Error).message.replaceAll(FOLDER, '') }
  } finally {
    if (files.exists(path)) files.delete(path)
  }
}
