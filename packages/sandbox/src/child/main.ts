/** The entry point of a model's process. It never returns to the event loop: it runs the model or waits on its pipe. */
import process from 'node:process'
import { encodeText } from '@bale/model'
import type { Launch, OpenFailure } from '../messages.ts'
import { restoreSession } from './checkpoints.ts'
import { removeNodeGlobals } from './lockdown.ts'
import { failureOf, openModel } from './open.ts'
import { ParentLink } from './parent-link.ts'
import { RoomHost } from './room-host.ts'
import { Session } from './session.ts'

// Ctrl-C reaches a server's whole process group, and the server wants a last checkpoint before it ends this process.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {})
removeNodeGlobals()
const link = new ParentLink(() => process.exit())
const host = new RoomHost(link)
const begun = begin(link.call('launch'))
if (begun instanceof Session) {
  link.wait(0)
  for (host.session = begun; ;) host.session = host.session.run()
}
link.post({ type: 'refused', failure: begun })
link.wait(0)

function begin({ includes = {}, session: saved, caution, memoryMb }: Launch): Session | OpenFailure {
  const { graphics } = host
  host.checkpointer.memoryMb = memoryMb
  try {
    for (const [path, text] of Object.entries(includes)) host.files.write(path, encodeText(text))
    // The parent has the drawing already, and a change of bounds would wipe it.
    const opening = graphics.unseen(() => openModel(link.call('modelFile'), host))
    if ('failure' in opening) return opening.failure
    const { workspace, description } = opening
    const carryOn = saved && graphics.unseen(() => restoreSession(workspace, saved, caution))
    graphics.setGeometry(workspace.world.geometry)

    const session = new Session(workspace, link, host)
    if (carryOn) carryOn(session.controls)
    else session.addStartup()
    link.post({ type: 'opened', model: description })
    return session
  } catch (error) {
    return failureOf(error, undefined, host)
  }
}
