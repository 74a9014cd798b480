import { workerData } from 'node:worker_threads'
import { Halt } from '@bale/engine'
import { outputText } from '@bale/protocol/control'
import { Inbox, type InboxLink } from './inbox.ts'
import { ControlSession, type ControlOptions } from './session.ts'
import { writeLine } from './standard-output.ts'

const { link, ...options } = workerData as ControlOptions & { link: InboxLink }
const inbox = new Inbox(link)
const session = new ControlSession(options, {
  print: (text, target) => writeLine(outputText(text, target)),
  poll() {
    if (inbox.isHalted) throw new Halt()
  },
})

for (let line = inbox.take(); line !== null; line = inbox.take()) {
  const reply = line.trim() === '' ? null : session.answer(line)
  if (reply !== null) writeLine(reply)
}
session.close()
