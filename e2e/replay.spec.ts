import { readFile } from 'node:fs/promises'
import { expectAccessible } from './support/accessibility.ts'
import { Screen } from './support/screens.ts'
import { expect, test } from './support/test.ts'

test('a lesson is recorded and logged, and found again in My rooms after it closes', async ({ school }) => {
  const teacher = await school.hostSample('Outbreak')
  const { page } = teacher
  const ada = await school.join(teacher, 'Ada')
  await teacher.run('setup  ask patches [ set pcolor [ 255 0 0 ] ]  display')
  await teacher.press('Record')
  await teacher.press('Start logging')
  await teacher.press('Start recording')
  await expect(ada.page.getByRole('note')).toHaveText(/being logged.*being recorded/)
  await expectAccessible(page)
  await teacher.press('Done')

  await ada.press('Up')
  await teacher.run('go  ask patches [ set pcolor [ 0 255 0 ] ]  display')
  await expect.poll(() => teacher.colorsAt([[0.01, 0.01]])).toEqual(['0 255 0'])
  // A break starts a second segment.
  for (const name of ['Recording', 'Stop recording', 'Start recording', 'Done']) await teacher.press(name)
  await teacher.run(
    'infect-someone  repeat 5 [ advance ]  ask patches [ set pcolor [ 0 0 255 ] ]  ask turtles [ ht ]  display',
  )
  await expect.poll(() => teacher.colorsAt([[0.01, 0.01]])).toEqual(['0 0 255'])
  const plot = (screen: Screen) => screen.page.getByRole('figure').first().getByRole('img')
  const readings = (screen: Screen) => screen.page.locator('bale-monitor output')
  await expect(teacher.monitor('students')).toHaveText('1')
  const seen = {
    plot: await plot(teacher).getAttribute('aria-label'),
    monitors: await readings(teacher).allTextContents(),
  }
  await teacher.press('Close room')
  await teacher.press('Close it')
  await expect(page.getByRole('heading', { name: 'The room is closed' })).toBeVisible()

  await page.goto(`${school.url}/rooms`)
  const downloading = page.waitForEvent('download')
  await teacher.press('CSV')
  const log = await readFile(await (await downloading).path(), 'utf8')
  expect(log).toContain('Up')
  expect(log).not.toContain('Ada')

  await page.getByRole('link', { name: 'Replay the lesson' }).click()
  const replay = new Screen(page)
  const corner = () => replay.colorsAt([[0.01, 0.01]])
  await expect.poll(corner).toEqual(['255 0 0'])
  await replay.control('Speed').selectOption('16')
  await replay.press('Play')
  await expect.poll(corner).toEqual(['0 0 255'])
  await expect(plot(replay)).toHaveAttribute('aria-label', seen.plot!)
  await expect(readings(replay)).toHaveText(seen.monitors)
  await expect(replay.button('Play')).toBeVisible()
  await replay.control('Time').press('Home')
  await expect.poll(corner).toEqual(['255 0 0'])
  await expect(replay.monitor('students')).toHaveText('0')
  await expectAccessible(page)
})
