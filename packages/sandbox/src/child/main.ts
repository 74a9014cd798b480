/** The entry point of a model's process. It never returns to the event loop: it runs the model or waits on its pipe. */
import { exit } from 'node:process'
import { removeNodeGlobals } from './lockdown.ts'
import { openModel } from './open.ts'
import { ParentLink } from './parent-link.ts'
import { RoomHost } from './room-host.ts'
import { Session } from './session.ts'

removeNodeGlobals()
const link = new ParentLink(() => exit())
const host = new RoomHost(link)
const opening = openModel(link.call('modelFile'), host)
if ('failure' in opening) {
  link.post({ type: 'refused', failure: opening.failure })
  link.wait(0)
} else {
  link.post({ type: 'opened', model: opening.description })
  link.wait(0)
  host.session = new Session(opening.workspace, link, host)
  host.session.addStartup()
  for (;;) host.session = host.session.run()
}
