import { randomUUID } from 'node:crypto'
import { routes, STUDENT_NAMESPACE, TEACHER_NAMESPACE, ViewMirror } from '@bale/protocol'
import { io } from 'socket.io-client'
import { onTestFinished, vi } from 'vitest'
import { startServer } from '../src/index.ts'
import { dropDatabase, freshDatabase } from './support/database.ts'

/** The address of a database that lasts as long as the test. */
export async function database() {
  const url = await freshDatabase()
  onTestFinished(() => dropDatabase(url))
  return url
}

/** Give a second server the first one's `databaseUrl` to have them share it. */
export async function server(settings = {}) {
  const databaseUrl = settings.databaseUrl ?? (await database())
  const running = await startServer({ port: 0, listen: '127.0.0.1', previewWorkers: 0, ...settings, databaseUrl })
  onTestFinished(() => running.close())
  return { ...running, databaseUrl }
}

export function upload(url, text, name = 'Test.nlogo') {
  const headers = { 'content-type': 'application/octet-stream' }
  return fetch(url + routes.upload(name), { method: 'POST', headers, body: text })
}

export async function openRoom(url, text) {
  const response = await upload(url, text)
  const body = await response.json()
  if (!response.ok) throw new Error(body.message)
  return { url, ...body }
}

export function eventually(check) {
  return vi.waitFor(check, { timeout: 30_000, interval: 10 })
}

const applyText = (text, change) => (change ? (change.clear ? '' : text) + change.text : text)

/** Keeps what a browser would. */
class Viewer {
  snapshots = 0
  farewell = null

  constructor(url, auth) {
    this.socket = io(url, { auth, transports: ['websocket'], reconnection: false, forceNew: true })
    onTestFinished(() => void this.socket.disconnect())
    this.socket.on('farewell', (farewell) => (this.farewell = farewell))
    this.socket.on('update', (update) => this.apply(update))
    this.socket.on('frame', (frame) => this.applyFrame(frame))
    this.ready = new Promise((resolve, reject) => {
      this.socket.on('connect_error', reject).on('snapshot', (snapshot) => {
        Object.assign(this, { snapshot, view: new ViewMirror(), marks: [], plots: {}, values: {} })
        this.snapshots++
        this.restart(snapshot)
        resolve(this)
      })
    })
  }

  applyFrame({ view, marks = [], plots = [] } = {}) {
    if (view) this.view.apply(new Uint8Array(view))
    for (const mark of marks) {
      if (mark.type === 'clear') this.marks = []
      else this.marks.push(mark)
    }
    for (const { name, pens } of plots) {
      const old = this.plots[name] ?? {}
      const points = (pen) => (old[pen.name] ?? []).slice(0, pen.keep).concat(pen.y)
      this.plots[name] = Object.fromEntries(pens.map((pen) => [pen.name, points(pen)]))
    }
  }

  widget(label) {
    const index = this.snapshot.widgets.findIndex((widget) =>
      [widget.label, widget.variable, widget.type].includes(label),
    )
    if (index < 0) throw new Error(`No widget ${label}`)
    return index
  }

  value(label) {
    return this.values[this.widget(label)]
  }

  turtles(column) {
    return Array.from(this.view.turtles.numbers[column].subarray(0, this.view.turtles.count))
  }
}

class Teacher extends Viewer {
  restart(snapshot) {
    this.state = { ...snapshot }
    this.errors = [...snapshot.errors]
    this.values = snapshot.values
    this.applyFrame(snapshot.frame)
  }

  apply({ frame, values, sliderBounds, errors = [], output, commandCenter, ...rest }) {
    Object.assign(this.state, rest)
    Object.assign(this.values, values)
    Object.assign(this.state.sliderBounds, sliderBounds)
    this.errors.push(...errors)
    this.state.output = applyText(this.state.output, output)
    this.state.commandCenter = applyText(this.state.commandCenter, commandCenter)
    this.applyFrame(frame)
  }

  act(action) {
    return this.socket.emitWithAck('action', action)
  }

  press(label) {
    return this.act({ type: 'press', widget: this.widget(label) })
  }

  type(code, agentKind = 'observer') {
    return this.act({ type: 'command', code, agentKind })
  }

  /** Waits for all that was asked before it, too. */
  async report(reporter) {
    const tag = randomUUID()
    await this.type(`print (word "${tag}" "=" (${reporter}))`)
    return eventually(() => new RegExp(`${tag}=(.*)\n`).exec(this.state.commandCenter)[1])
  }

  async run(code) {
    await this.type(code)
    await this.report('0')
  }
}

class Student extends Viewer {
  restart(snapshot) {
    Object.assign(this, { sequence: snapshot.sequence, overrides: {}, perspective: null, messages: '' })
    Object.assign(this, { alerts: [], updates: [] })
    this.applyFrame(snapshot.frame)
    this.apply(snapshot.own)
  }

  apply(update) {
    this.updates.push(update)
    Object.assign(this.values, update.values)
    for (const { kind, variable, ids, values } of update.overrides ?? []) {
      ids.forEach((id, index) => {
        if (values[index] === null) delete this.overrides[`${kind} ${id} ${variable}`]
        else this.overrides[`${kind} ${id} ${variable}`] = values[index]
      })
    }
    if (update.perspective !== undefined) this.perspective = update.perspective
    this.messages = applyText(this.messages, update.messages)
    this.alerts.push(...(update.alerts ?? []))
    this.applyFrame({ plots: update.plots, marks: update.clearDrawing ? [{ type: 'clear' }] : [] })
  }

  act(action) {
    return this.socket.emitWithAck('action', { sequence: ++this.sequence, ...action })
  }

  press(label) {
    return this.act({ type: 'press', widget: this.widget(label) })
  }

  set(label, value) {
    return this.act({ type: 'set', widget: this.widget(label), value })
  }
}

export function teacher({ url, code, secret }) {
  return new Teacher(url + TEACHER_NAMESPACE, { code, secret }).ready
}

export function student({ url, code }, name, token = `the-token-of-${name}-0123456789`) {
  return new Student(url + STUDENT_NAMESPACE, { code, name, token }).ready
}

/** A server with one room, and its console. */
export async function lesson(text, settings) {
  const room = await openRoom((await server(settings)).url, text)
  return { room, console: await teacher(room) }
}
