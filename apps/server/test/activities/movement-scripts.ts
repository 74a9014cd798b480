/** Activities in which each student steers something. */
import { expect } from 'vitest'
import { eventually } from '../helpers.ts'

const ADA = 'one-of students with [ user-id = "Ada" ]'
const ADAS_PLACE = `[ (word "(" pxcor "," pycor ")") ] of ${ADA}`

/** A wall may block one way, but not both. */
async function stepsSideways(period, right, left) {
  const start = await period.report(`[ xcor ] of ${ADA}`)
  const isAtRight = Number(start) > Number(await period.report('(min-pxcor + max-pxcor) / 2'))
  await period.ada.press(isAtRight ? left : right)
  await period.until(`[ xcor ${isAtRight ? '<' : '>'} ${start} ] of ${ADA}`)
}

async function takesLongSteps(period, right, left, locationMonitor) {
  await period.press('setup', 'go')
  await period.until('count students = 3')
  await period.ada.set('step-size', 3)
  await stepsSideways(period, right, left)
  await period.until(`[ step-size ] of ${ADA} = 3`)
  await period.shows(period.ada, locationMonitor, await period.report(ADAS_PLACE))
}

async function disease(period) {
  await takesLongSteps(period, 'Right', 'Left', 'Located at:')
  await period.changes(`[ list base-shape color ] of ${ADA}`, () => period.ada.press('Change Appearance'))
  await period.set('initial-number-sick', 3)
  await period.press('infect')
  await period.shows(period.ada, 'Sick?', 'true')
  await period.rounds(3)
}

async function template(period) {
  await takesLongSteps(period, 'right', 'left', 'location')
  await period.rounds(3)
}

async function gridlock(period) {
  const light = 'one-of intersections with [ user-id = "Ada" ]'
  await period.set('auto?', false)
  await period.press('setup')
  await period.logIn('login', 'count intersections with [ is-string? user-id ] = 3')
  await period.press('go')
  await period.changes(`[ green-light-up? ] of ${light}`, () => period.ada.press('Change Light'))
  await period.ada.set('Phase', 40)
  await period.until(`[ my-phase ] of ${light} = 40`)
  await period.rounds(3)
}

export const movementScripts = {
  Disease: disease,
  'Disease Doctors': disease,
  'Disease With Android Avoidance': disease,
  Template: template,
  Gridlock: gridlock,

  async 'Gridlock Alternate'(period) {
    await gridlock(period)
    await period.ada.set('metric-code', 'count no-such-cars')
    await period.shows(period.ada, 'metric-error-message', /NO-SUCH-CARS/)
    await period.ada.set('metric-code', '6 * 7')
    await period.shows(period.ada, 'Current Metric Value', '42')
  },

  async 'Client Perspective Example'(period) {
    await template(period)
    const who = Number(await period.report(`[ who ] of ${ADA}`))
    await period.press('ask students [ hubnet-send-follow user-id self radius ]')
    await eventually(() => expect(period.ada.perspective).toMatchObject({ mode: 'follow', id: who }))
    await period.press('ask students [ hubnet-send-watch user-id self ]')
    await eventually(() => expect(period.ada.perspective).toMatchObject({ mode: 'watch', id: who }))
    await period.press('ask students [ hubnet-reset-perspective user-id ]')
    await eventually(() => expect(period.ada.perspective).toBeNull())
  },

  async 'Client Overrides Example'(period) {
    await period.press('setup', 'go')
    for (const [x, y] of [
      [1, 2],
      [-3, 0],
    ]) {
      await period.click(period.ada, [x, y])
      const id = await period.report(`(max-pycor - ${y}) * world-width + ${x} - min-pxcor`)
      const color = Number(await period.report(`[ true-color ] of patch ${x} ${y}`))
      await eventually(() => expect(period.ada.overrides[`patch ${id} pcolor`]).toBe(color))
      expect(Object.keys(period.ada.overrides)).toHaveLength(9)
    }
    expect(period.bo.overrides).toEqual({})
  },

  async Example(period) {
    const turtle = 'one-of turtles with [ user-id = "Ada" ]'
    await period.press('setup', 'listen-clients')
    await period.click(period.ada, [3, 0])
    for (let step = 0; step < 2; step++) await period.ada.press('forward')
    await period.until(`count turtles = 3 and [ list xcor ycor ] of ${turtle} = [ 2 0 ]`)
    await period.shows(period.ada, 'location', '(2, 0)')
  },

  async BeeSmart(period) {
    await period.press('setup', 'go')
    await period.until('count students = 3')
    await stepsSideways(period, 'right', 'left')
    await period.rounds(5)
    await period.press('save history')
  },

  async Function(period) {
    await period.press('setup', 'go')
    await period.until('count students = 3')
    await stepsSideways(period, 'right', 'left')
    await period.ada.set('my-equation', '2 * x')
    await period.until(`[ my-equation ] of ${ADA} = "2 * x"`)
    period.answers.push('Make y twice x')
    await period.press('set-rule', '>', 'graph-student-equation')
    await period.shows(period.bo, 'rule', 'Make y twice x')
  },

  async 'PANDA BEAR'(period) {
    await period.press('go')
    await period.until('count students = 3')
    await period.press('edgify')
    await period.ada.set('turn-amount', 35)
    const heading = await period.report(`[ heading ] of ${ADA}`)
    await period.ada.press('Rt')
    await period.until(`[ heading ] of ${ADA} = (${heading} + 35) mod 360`)
    await period.changes(`[ list xcor ycor ] of ${ADA}`, async () => {
      // One of the two is free, even against a wall.
      for (const button of ['Fd', 'Rt', 'Bk']) await period.ada.press(button)
    })
    await period.shows(period.ada, 'Perimeter:', /^[\d.]+$/)
  },

  async 'Predator Prey Game'(period) {
    await period.press('setup', 'go')
    await period.until('count students = 3')
    await stepsSideways(period, 'right', 'left')
    await period.shows(period.ada, 'Located at:', await period.report(ADAS_PLACE))
    await period.press('add-prey', 'add-predators')
    await period.rounds(1)
  },

  async Walking(period) {
    const walker = (name) => `one-of walkers with [ user-id = "${name}" ]`
    await period.press('setup', 'login')
    await period.ada.set('interval-1', 2)
    await period.ada.set('interval-2', -1)
    await period.until(`count walkers = 3 and [ sublist velocities 0 2 ] of ${walker('Ada')} = [ 2 -1 ]`)
    await period.press('go')
    await period.comesUp('go')
    await period.until('ticks = num-intervals')
    await period.until(`[ my-xcor - xcor-initial ] of ${walker('Ada')} = 1`)
    await period.until(`[ my-xcor - xcor-initial ] of ${walker('Bo')} = 0`)
  },
}
