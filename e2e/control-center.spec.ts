import { expectAccessible } from './support/accessibility.ts'
import { button, input, listeningActivity, monitor, slider } from './support/models.ts'
import { expect, PHONE, test } from './support/test.ts'

const activity = listeningActivity([
  button('Ping', '', { actionKey: 'P' }),
  monitor('Score'),
  slider('Bid', '9', 1),
  input('Note', ''),
])

test('the teacher watches, renames, pauses, locks, joins in and resets', async ({ school }) => {
  const teacher = await school.host(activity, await school.newPage({ colorScheme: 'dark' }))
  const pane = teacher.page.getByRole('complementary', { name: 'Student’s screen' })
  const ada = await school.join(teacher, 'Ada', await school.newPage(PHONE))
  await teacher.start('listen')

  await teacher.run('hubnet-send "Ada" "Score" 12')
  await teacher.press('Ada')
  await expect(pane.getByRole('status', { name: 'Score' })).toHaveText('12')
  await teacher.press('Rename')
  await teacher.control('New name').fill('<i>Lovelace</i>')
  await teacher.page.keyboard.press('Enter')
  await expect(ada.page.getByText('The teacher has changed your name to “<i>Lovelace</i>”.')).toBeVisible()
  await expect(pane.getByRole('heading', { name: 'What <i>Lovelace</i> sees' })).toBeVisible()

  await ada.control('Note').fill('half a thou')
  await teacher.start('Pause input')
  await teacher.start('Lock room')
  await expect(ada.page.getByText('Paused.')).toBeVisible()
  await ada.page.getByRole('heading').click()
  await ada.page.keyboard.press('p')
  await expectAccessible(ada.page)
  await expectAccessible(teacher.page)
  await teacher.stop('Pause input')
  await expect(ada.page.getByText('Paused.')).toBeHidden()
  await ada.control('Note').press('Enter')
  await expect(teacher.commandOutput).toContainText('Note half a thou')
  await ada.page.reload()
  await ada.control('Bid').fill('3')
  await expect(teacher.commandOutput).toContainText('<i>Lovelace</i> Bid 3')
  await expect(teacher.commandOutput).not.toContainText('Ping')
  await expect(pane.getByLabel('Bid')).toHaveValue('3')

  await teacher.press('Join in')
  await pane.getByRole('button', { name: 'Ping' }).click()
  await expect(teacher.commandOutput).toContainText('Teacher Ping false')
  await teacher.press('Close this screen')
  await expect(teacher.commandOutput).toContainText('Teacher exits')

  await teacher.press('Reset class')
  await teacher.press('Send everyone out')
  await ada.press('Join')
  await expect(ada.page.getByRole('alert')).toHaveText('The teacher has locked the room.')
})

test('a class of 500 can be searched and projected', async ({ school }) => {
  const teacher = await school.host(activity)
  await teacher.start('Pause input')
  await teacher.press('Add practice students')
  await teacher.control('How many').fill('500')
  await teacher.press('Add')
  await expect(teacher.page.getByRole('heading', { name: 'Students 500' })).toBeVisible()
  await teacher.control('Find a student').fill('ce 437')
  await expect(teacher.students).toHaveText(['Practice 437'])
  await teacher.press('Remove Practice 437')
  await teacher.expectReport(
    'list length hubnet-clients-list member? "Practice 437" hubnet-clients-list',
    '[499 false]',
  )

  await teacher.press('Projector')
  await expect(teacher.dialog).toContainText(`${(await teacher.studentUrl()).slice(-6)}499 joined · input paused`)
  const { height } = (await teacher.dialog.getByRole('img', { name: 'View', exact: true }).boundingBox())!
  expect(height).toBeGreaterThan(700)
  await teacher.dialog.getByRole('button', { name: 'listen' }).click()
  await expect(teacher.page.locator('.command-center')).toContainText('Practice 437 exits')
  await expectAccessible(teacher.page)
})
