import { workerData } from 'node:worker_threads'
import { answer, notification } from './json-rpc.ts'
import { ControlSession, type ControlOptions } from './methods.ts'
import { readLines, writeLine } from './standard-streams.ts'

const session = new ControlSession(workerData as ControlOptions, (text, target) => {
  writeLine(notification('output', { text, target }))
})

for (const line of readLines()) {
  const reply = line.trim() === '' ? null : answer(line, session.methods)
  if (reply !== null) writeLine(reply)
}
session.close()
