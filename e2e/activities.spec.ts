import { join } from 'node:path'
import { hasLibrary, LIBRARY, startBale } from './support/bale.ts'
import { Console, type Screen } from './support/screens.ts'
import { expect, test } from './support/test.ts'

test.skip(!hasLibrary, 'Needs NetLogo’s models in ../shared.')

const activity = (name: string): string => join(LIBRARY, 'HubNet Activities', `${name} HubNet.nlogo`)
const studentNamed = (name: string): string => `one-of students with [ user-id = "${name}" ]`

async function expectSameView(early: Screen, late: Screen) {
  await expect.poll(async () => (await late.picture()) === (await early.picture())).toBe(true)
}

test('Disease: students move, fall sick, and a late joiner sees the same view', async ({ school }) => {
  const teacher = await school.host(activity('Disease'))
  await teacher.start('go')
  const [ada, bo, cy] = await school.joinThree(teacher)
  await expect(teacher.students).toHaveText(['Ada', 'Bo', 'Cy'])
  await expect(teacher.monitor('Turtles')).toHaveText('3')
  await expect(ada.monitor('You are a:')).toHaveText(/^\w+ \w+/)

  await teacher.run('ask students [ setxy 0 0 send-info-to-clients ]')
  await expect(ada.monitor('Located at:')).toHaveText('(0,0)')
  await ada.press('Up')
  await expect(ada.monitor('Located at:')).toHaveText('(0,1)')
  await bo.control('step-size').fill('3')
  await bo.page.keyboard.press('l')
  await expect(bo.monitor('Located at:')).toHaveText('(3,0)')
  await cy.button('Down').tap()
  await expect(cy.monitor('Located at:')).toHaveText('(0,-1)')

  await teacher.control('initial-number-sick').fill('3')
  await teacher.press('infect')
  for (const student of [ada, bo, cy]) await expect(student.monitor('Sick?')).toHaveText('true')
  await expect(teacher.plot('Number Sick')).toHaveAccessibleName(/y 3$/)

  await teacher.press('create androids')
  await expect(teacher.monitor('Turtles')).toHaveText('8')
  const before = await ada.picture()
  const late = await school.join(teacher, 'Di')
  await expect(teacher.monitor('Turtles')).toHaveText('9')
  await teacher.stop('go')
  await expect.poll(async () => (await ada.picture()) === before).toBe(false)
  await expectSameView(ada, late)
})

test('Gridlock: each student runs a traffic light', { tag: '@long' }, async ({ school }) => {
  const teacher = await school.host(activity('Gridlock'))
  await teacher.press('setup')
  await teacher.start('login')
  const students = await school.joinThree(teacher)
  for (const student of students) await expect(student.monitor('Located At:')).toHaveText(/^\(\d,\d\)$/)
  const [ada, bo] = students
  const lightOf = (name: string): string => `one-of intersections with [ user-id = "${name}" ]`

  await teacher.control('auto?').uncheck()
  await teacher.expectReport(`list auto? [ green-light-up? ] of ${lightOf('Ada')}`, '[false true]')
  const before = await bo.picture()
  await ada.press('Change Light')
  await teacher.expectReport(`[ green-light-up? ] of ${lightOf('Ada')}`, 'false')
  await expect.poll(async () => (await bo.picture()) === before).toBe(false)
  await bo.control('Phase').fill('40')
  await teacher.expectReport(`[ my-phase ] of ${lightOf('Bo')}`, '40')

  await teacher.stop('login')
  await teacher.start('go')
  await expect(teacher.plot('Stopped Cars')).toHaveAccessibleName(/: (\d\d+|[3-9]) points/)
  await teacher.stop('go')
  await expectSameView(ada, await school.join(teacher, 'Di'))
})

test('Tragedy of the Commons: a farmer buys goats', { tag: '@long' }, async ({ school }) => {
  const teacher = await school.host(activity('Tragedy of the Commons'))
  await teacher.press('go')
  await expect(teacher.dialog).toContainText('There are no farmers.')
  await teacher.press('OK')

  await teacher.start('login')
  const students = await school.joinThree(teacher)
  for (const student of students) await expect(student.monitor('My Goat Population')).toHaveText('5')
  const [ada, bo] = students
  await expect(ada.control('num-goats-to-buy')).toHaveValue('1')
  await bo.control('num-goats-to-buy').fill('0')
  await teacher.expectReport('[ num-goats-to-buy ] of farmers with [ user-id = "Bo" ]', '[0]')
  await teacher.stop('login')

  await teacher.control('grazing-period').fill('10')
  await teacher.start('go')
  await expect(bo.monitor('Goat Seller Says:')).toHaveText('You did not buy any goats.')
  await expect.poll(() => ada.number('My Goat Population')).toBeGreaterThan(5)
  await expect(bo.monitor('My Goat Population')).toHaveText('5')
  await expect(teacher.plot('Goat Population')).toHaveAccessibleName(/y (1[6-9]|[2-9]\d)$/)
})

test('Polling: votes show in the teacher’s plot', { tag: '@long' }, async ({ school }) => {
  const teacher = await school.host(activity('Polling'))
  await teacher.start('Go')
  const students = await school.joinThree(teacher)
  await teacher.press('New Question')
  await teacher.page.getByLabel('Input new question?').last().fill('How many <b>pets</b>?')
  await teacher.press('OK')
  await teacher.control('show-plot?').check()

  for (const [index, student] of students.entries()) {
    const choice = String([2, 5, 5][index])
    await expect(student.monitor('Current Question')).toHaveText('How many <b>pets</b>?')
    await student.control('Choice').fill(choice)
    await student.press('Choose')
    await expect(student.monitor('Current Choice')).toHaveText(choice)
  }
  await expect(teacher.plot('Data')).toHaveAccessibleName(/data: 2 points, ending at x 5, y 2/)
  await expect(teacher.monitor('mean')).toHaveText('4')
})

test('Template: the model sets a slider, and a student who leaves loses their turtle', async ({ school }) => {
  const teacher = await school.host(activity('Code Examples/Template'))
  await expect(teacher.button('go')).toBeDisabled()
  const [ada, bo, cy] = await school.joinThree(teacher)
  await teacher.press('setup')
  await teacher.start('go')
  await expect(cy.monitor('location')).toHaveText('(0,0)')
  await teacher.press('setup')
  await expect(ada.control('step-size')).toHaveValue('1')
  await ada.press('up')
  await expect(ada.monitor('location')).toHaveText('(0,1)')
  await expect(bo.monitor('location')).toHaveText('(0,0)')

  await bo.press('Leave')
  await expect(teacher.students).toHaveText(['Ada', 'Cy'])
  await teacher.expectReport('sort [ user-id ] of students', '[Ada Cy]')
})

test('bale host prints two links, and the class plays with no setting touched', async ({ school }) => {
  const bale = await startBale(['host', activity('Disease')], ['Teacher', 'Students'])
  try {
    const [teacherUrl, studentUrl] = bale.urls
    const teacher = new Console(await school.newPage())
    await teacher.page.goto(teacherUrl)
    expect(await teacher.studentUrl()).toBe(studentUrl)
    await teacher.start('go')
    const ada = await school.join(teacher, 'Ada')
    await teacher.expectReport('count students', '1')
    await teacher.run(`ask ${studentNamed('Ada')} [ setxy 2 2 ]`)
    await ada.press('Left')
    await expect(ada.monitor('Located at:')).toHaveText('(1,2)')
  } finally {
    await bale.stop()
  }
})
