/** Polls, and games played in turns. */
import { expect } from 'vitest'
import { eventually } from '../helpers.ts'

const ada = (breed) => `one-of ${breed} with [ user-id = "Ada" ]`

async function vote(student, choice) {
  await student.set('Choice', choice)
  await student.press('Choose')
}

async function pollingAdvanced(period) {
  await period.press('GO')
  await vote(period.ada, 7)
  await period.shows(period.ada, 'Current Choice', '7')
  await period.ada.press('NEXT>>')
  await period.shows(period.ada, 'Question Number', /1/)
  await period.ada.set('Typed-Response', 'a "quoted" word')
  await period.until(`[ sublist my-choices 0 2 ] of ${ada('poll-clients')} = [ 7 "a \\"quoted\\" word" ]`)
}
pollingAdvanced.startupAnswers = ['BUILT-IN']

export const gameScripts = {
  'Polling Advanced': pollingAdvanced,

  async Polling(period) {
    await period.press('Go')
    for (const [round, question] of ['How many pets?', 'How many siblings?'].entries()) {
      period.answers.push(question)
      await period.press('New Question')
      await period.shows(period.ada, 'Current Question', question)
      await vote(period.ada, 3 + round)
      await period.shows(period.ada, 'Current Choice', String(3 + round))
    }
    await period.until(`[ my-choices ] of ${ada('turtles')} = [ 3 4 ]`)
  },

  async 'Dice Stalagmite'(period) {
    await period.press('setup', 'go')
    for (const [student, first, second] of [
      [period.ada, 2, 5],
      [period.bo, 6, 6],
    ]) {
      await student.set('Die_A', first)
      await student.set('Die_B', second)
      await student.press('Submit')
      await period.shows(student, 'Message:', `Thank you. Your input was ${first}-${second}.`)
    }
    await period.until('sort pair-outcomes = [ 7 12 ]')
  },

  async Memory(period) {
    await period.set('pairs-in-deck', 3)
    await period.set('pair-up-delay', 0)
    await period.press('setup', 'go')
    await period.until('count players = 3')
    for (let found = 1; found <= 3; found++) {
      const first = 'first sort cards'
      const twin = `[ one-of other cards with [ shape = [ shape ] of myself ] ] of ${first}`
      for (const place of [await period.placeOf(first), await period.placeOf(twin)])
        await period.click(period.ada, place)
      await period.shows(period.ada, 'Your matches', String(found))
    }
    await period.comesUp('go')
    await eventually(() => expect(period.bo.alerts.join()).toContain('Ada'))
  },

  async 'Minority Game'(period) {
    await period.logIn('Login', 'count players = 3')
    await period.press('Go')
    for (const [round, side] of ['1', '0', '1'].entries()) {
      await period.ada.press(side)
      await period.until(`[ chosen-sides? and choice = ${side} ] of ${ada('players')}`)
      expect(await period.report('ticks')).toBe(String(round))
      for (const student of [period.bo, period.cy]) await student.press('0')
      await period.until(`ticks = ${round + 1}`)
    }
  },

  async 'Prisoners Dilemma'(period) {
    await period.press('Create android', 'Play')
    await period.ada.set('strategy-choice', 'defect')
    await period.until(`count students = 3 and [ selected-strategy ] of ${ada('students')} = "defect"`)
    await period.bo.set('strategy', '1 + 1')
    await period.shows(period.bo, 'Errors:', 'the output must be either true or false')
    await period.bo.set('strategy', '1 = 1')
    await period.until('any? students with [ user-id = "Bo" and user-code = "1 = 1" ]')
    // Partners meet by chance. The teacher brings them together, as one does from the Command Center.
    await eventually(async () => {
      await period.teacher.run('ask turtles [ setxy 0 0 ]')
      expect(await period.report(`[ defect-now? and length play-history >= 2 ] of ${ada('students')}`)).toBe('true')
    })
  },

  async Sampler(period) {
    await period.set('student-sampling?', true)
    await period.press('setup', 'go')
    await period.until('count clients = 3')
    await period.changes(`[ my-sampling-allowance ] of ${ada('clients')}`, () => period.click(period.ada, [5, 5]))
    await eventually(() => expect(Object.keys(period.ada.overrides).length).toBeGreaterThan(0))
    await period.ada.set('%-green', 37)
    await period.ada.press('submit-answer')
    await period.until(`[ submitted? and my-guess = 37 ] of ${ada('clients')}`)
    period.answers.push(true)
    await period.press('pool-samples', 'plot-guesses', 'show-population')
    await period.until('guesses = [ 37 ]')
  },
}
