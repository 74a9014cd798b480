import { expect, test } from 'vitest'
import { Outbox } from '../src/outbox.ts'

function outboxAfter(lastTaken: number) {
  const sent: number[] = []
  const answers: (() => void)[] = []
  const outbox = new Outbox((action, onAnswer) => {
    sent.push(action.sequence)
    answers.push(onAnswer)
  })
  outbox.resume(lastTaken)
  return { outbox, sent, answers, press: () => outbox.add({ type: 'press', widget: 0 }) }
}

test('a reloaded page counts on from the seat’s last action', () => {
  const { sent, press } = outboxAfter(41)
  press()
  expect(sent).toEqual([42])
})

test('after a lost connection, only what the server has neither taken nor answered is sent again', () => {
  const { outbox, sent, answers, press } = outboxAfter(0)
  for (let count = 0; count < 3; count++) press()
  answers[1]()
  outbox.pause()
  press()
  outbox.resume(1)
  expect(sent).toEqual([1, 2, 3, 3, 4])
})

test('presses made with no connection do not pile up without end', () => {
  const { outbox, sent, press } = outboxAfter(0)
  outbox.pause()
  for (let count = 0; count < 1000; count++) press()
  outbox.resume(0)
  expect(sent).toHaveLength(30)
})
