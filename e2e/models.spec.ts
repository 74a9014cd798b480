import { hasLibrary } from './support/bale.ts'
import type { Console } from './support/screens.ts'
import { expect, test } from './support/test.ts'

/** Sets the model up and runs it, and sees the ticks, the view and the plot move on. */
async function expectToRun(teacher: Console, plot?: string) {
  await teacher.run('random-seed 1')
  await teacher.press('setup')
  await expect(teacher.tickCounter).toHaveText('0')
  const atStart = await teacher.picture()
  await teacher.press('go')
  await expect.poll(() => teacher.ticks()).toBeGreaterThan(3)
  await expect.poll(async () => (await teacher.picture()) === atStart).toBe(false)
  if (plot) await expect(teacher.plot(plot)).toHaveAccessibleName(/\d+ points/)
  await expect(teacher.page.getByRole('alert')).toHaveCount(0)
}

const LIBRARY_MODELS = [
  ['Wolf Sheep Predation', 'populations'],
  ['Fire'],
  ['Flocking'],
  ['Ants', 'Food in each pile'],
  ['Virus on a Network', 'Network Status'],
]

for (const [title, plot] of LIBRARY_MODELS) {
  test(`${title} runs in the console`, async ({ school }) => {
    test.skip(!hasLibrary, 'Needs NetLogo’s models in ../shared.')
    const page = await school.newPage()
    await page.goto(school.url)
    await page.getByLabel('Search the library').fill(`Sample Models /${title}.nlogo`)
    await page.getByRole('button', { name: title, exact: true }).first().click()
    await expectToRun(await school.consoleOn(page), plot)
  })
}

const SAMPLE_MODELS = [
  ['Lightning Forest', 'Forest cover'],
  ['Ring Road', 'Speed'],
  ['Word of Mouth', 'Spread of the idea'],
]

for (const [title, plot] of SAMPLE_MODELS) {
  test(`the sample ${title} runs`, async ({ school }) => {
    await expectToRun(await school.hostSample(title), plot)
  })
}

test('the sample Outbreak: a student masks up and walks to where they tap', async ({ school }) => {
  const teacher = await school.hostSample('Outbreak')
  await teacher.start('go')
  const ada = await school.join(teacher, 'Ada')
  await expect(ada.monitor('You feel')).toHaveText('fine')
  await ada.control('Wear a mask').check()
  await teacher.expectReport('[ masked? ] of students', '[true]')
  await ada.view.click({ position: { x: 3, y: 3 } })
  await teacher.expectReport('[ destination = patch min-pxcor max-pycor ] of students', '[true]')
  await teacher.press('infect someone')
  await expect(teacher.plot('The outbreak')).toHaveAccessibleName(/\d+ points/)
})

test('the sample Fishing Village: boats bring a profit', async ({ school }) => {
  const teacher = await school.hostSample('Fishing Village')
  await teacher.start('go')
  const ada = await school.join(teacher, 'Ada')
  await ada.control('Boats to send').fill('5')
  await expect(ada.monitor('Boats going out')).toHaveText('5')
  await teacher.press('fish one season')
  await expect(ada.monitor('Season')).toHaveText('2')
  expect(await ada.number('Savings')).toBeGreaterThan(0)
})

test('the sample Class Poll: the teacher asks and a student votes', async ({ school }) => {
  const teacher = await school.hostSample('Class Poll')
  await teacher.start('go')
  const ada = await school.join(teacher, 'Ada')
  await teacher.control('question').fill('Is a bale heavy?')
  await teacher.control('question').blur()
  await expect(ada.monitor('Question')).toHaveText('Is a bale heavy?')
  await ada.press('B')
  await expect(ada.monitor('Your vote')).toHaveText('B')
  await expect(teacher.monitor('have voted')).toHaveText('1')
})
