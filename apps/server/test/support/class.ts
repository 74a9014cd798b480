import { expect } from 'vitest'
import { eventually, openRoom, server, student, teacher } from '../helpers.ts'
import { activity } from '../models.ts'

/** The test activity, running, with a turtle for each of these students. */
export async function playing(names, settings?) {
  const running = await server(settings)
  const room = await openRoom(running.url, activity)
  const console = await teacher(room)
  await console.press('go')
  const students = []
  for (const name of names) students.push(await student(room, name))
  await eventually(() => expect(students.map((one) => one.value('Presses'))).toEqual(names.map(() => '0')))
  const hears = (text) => eventually(async () => expect(await console.report('heard')).toBe(text))
  return { running, room, console, students, hears }
}

export function asHost({ url, secret }, path, init = {}) {
  return fetch(url + path, { ...init, headers: { authorization: `Bearer ${secret}`, ...init.headers } })
}
