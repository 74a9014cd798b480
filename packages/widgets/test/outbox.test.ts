import { expect, test } from 'vitest'
import { Outbox } from '../src/server/outbox.ts'

function outboxAfter(lastTaken: number) {
  const sent: number[] = []
  const answers: ((taken: boolean) => void)[] = []
  const outbox = new Outbox((action, onAnswer) => {
    sent.push(action.sequence)
    answers.push(onAnswer)
  })
  outbox.resume(lastTaken, 0)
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
  answers[1](false)
  outbox.pause()
  press()
  outbox.resume(1, 0)
  expect(sent).toEqual([1, 2, 3, 3, 4])
})

test('presses made with no connection do not pile up without end', () => {
  const { outbox, sent, press } = outboxAfter(0)
  outbox.pause()
  for (let count = 0; count < 1000; count++) press()
  outbox.resume(0, 0)
  expect(sent).toHaveLength(30)
})

test('a room that has restarted is sent what it took after its checkpoint, but not what it refused', () => {
  const { outbox, sent, answers, press } = outboxAfter(0)
  for (let count = 0; count < 5; count++) press()
  for (const [index, taken] of [true, true, false, true].entries()) answers[index](taken)
  outbox.pause()
  outbox.resume(1, 1)
  expect(sent.slice(5)).toEqual([2, 4, 5])
})

test('an action whose answer was lost is kept for a later restart too', () => {
  const { outbox, sent, press } = outboxAfter(0)
  press()
  outbox.resume(1, 0)
  outbox.resume(0, 1)
  expect(sent).toEqual([1, 1])
})

test('a new seat is sent none of the old seat’s actions, even after a restart', () => {
  const { outbox, sent, answers, press } = outboxAfter(0)
  press()
  answers[0](true)
  outbox.resume(0, 0)
  outbox.resume(0, 1)
  expect(sent).toEqual([1])
})
