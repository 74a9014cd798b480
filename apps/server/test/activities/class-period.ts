import { routes } from '@bale/protocol'
import { expect } from 'vitest'
import { eventually, student, teacher } from '../helpers.ts'

const NAMES = ['Ada', 'Bo', 'Cy']

/** A teacher and three students in a real room. The teacher looks at the model with reporters. */
export class ClassPeriod {
  /** What the teacher will answer to the next questions. A plain message is just closed. */
  answers = []
  dialogs = []

  static async open(url, path, startupAnswers = []) {
    const headers = { 'content-type': 'application/json' }
    const body = JSON.stringify({ source: 'library', path })
    const opened = await (await fetch(url + routes.rooms, { method: 'POST', headers, body })).json()
    if (!opened.code) throw new Error(opened.message)
    const period = new ClassPeriod({ url, ...opened }, await teacher({ url, ...opened }), startupAnswers)
    await period.report('"startup has ended"')
    for (const name of NAMES) period[name.toLowerCase()] = await period.join(name)
    return period
  }

  constructor(room, console, answers) {
    Object.assign(this, { room, teacher: console, answers: [...answers] })
    this.answer(console.state.dialog)
    console.socket.on('update', ({ dialog }) => this.answer(dialog))
  }

  answer(dialog) {
    if (!dialog) return
    this.dialogs.push(dialog.text)
    const given = dialog.type === 'message' ? true : this.answers.shift()
    if (given === undefined) this.teacher.errors.push({ message: `The script has no answer to: ${dialog.text}` })
    const answer = dialog.type === 'one-of' ? dialog.choices.indexOf(given) : given
    void this.teacher.act({ type: 'answer', dialog: dialog.id, answer })
  }

  join(name) {
    return student(this.room, name)
  }

  async report(reporter) {
    try {
      return await this.teacher.report(reporter)
    } finally {
      this.expectNoErrors()
    }
  }

  async numbers(listReporter) {
    return (await this.report(listReporter)).slice(1, -1).split(' ').map(Number)
  }

  until(condition) {
    return eventually(async () => expect(await this.report(condition), condition).toBe('true'))
  }

  /** For a reporter that nothing but this action moves. */
  async changes(reporter, action) {
    const before = await this.report(reporter)
    await action()
    await eventually(async () => expect(await this.report(reporter), reporter).not.toBe(before))
  }

  shows(viewer, label, expected) {
    return eventually(() => {
      const shown = String(viewer.value(label))
      if (expected instanceof RegExp) expect(shown, label).toMatch(expected)
      else expect(shown, label).toBe(expected)
    })
  }

  isDown(label) {
    return this.teacher.state.pressed.includes(this.button(label))
  }

  button(label) {
    const index = this.teacher.snapshot.widgets.findIndex(
      (widget) => widget.type === 'button' && (widget.label ?? widget.code) === label,
    )
    if (index < 0) throw new Error(`No button ${label}`)
    return index
  }

  /** Presses buttons in turn. It waits for a once button to come up. */
  async press(...labels) {
    for (const label of labels) {
      const widget = this.button(label)
      await this.teacher.act({ type: 'press', widget })
      await this.report('"the press has been heard"')
      if (!this.teacher.snapshot.widgets[widget].forever) await this.comesUp(label)
    }
  }

  async release(label) {
    await this.teacher.act({ type: 'release', widget: this.button(label) })
    await this.comesUp(label)
  }

  comesUp(label) {
    return eventually(() => expect(this.isDown(label), `${label} is down`).toBe(false))
  }

  /** Runs a login button until the model has taken everyone in. */
  async logIn(label, everyoneIsIn) {
    await this.press(label)
    await this.until(everyoneIsIn)
    await this.release(label)
  }

  set(variable, value) {
    return this.teacher.act({ type: 'set', widget: this.teacher.widget(variable), value })
  }

  async click(viewer, [x, y], releasedAt = [x, y]) {
    const widget = viewer.widget('view')
    expect(await viewer.act({ type: 'click', widget, x, y, down: true })).toEqual({ ok: true })
    await viewer.act({ type: 'click', widget, x: releasedAt[0], y: releasedAt[1], down: false })
  }

  placeOf(agent) {
    return this.numbers(`[ list xcor ycor ] of ${agent}`)
  }

  async rounds(count, counter = 'ticks') {
    await this.until(`${counter} >= ${Number(await this.report(counter)) + count}`)
  }

  expectNoErrors() {
    expect(this.teacher.errors).toEqual([])
    expect(this.teacher.state.commandCenter.match(/^ERROR.*/m)).toBeNull()
    expect(this.teacher.farewell).toBeNull()
  }

  /** Every lesson ends with a student leaving, while whatever the script left running runs on. */
  async end() {
    this.cy.socket.emit('leave')
    await this.until('not member? "Cy" hubnet-clients-list')
    if (this.teacher.state.pressed.length > 0) await this.until('__hubnet-in-q-size = 0')
    await this.report('"the last pass has ended"')
  }
}
