import type { WebSocketRoute } from '@playwright/test'
import { button, chooser, input, listeningActivity, monitor, slider } from './support/models.ts'
import { Screen } from './support/screens.ts'
import { expect, PHONE, test } from './support/test.ts'

const activity = listeningActivity([
  button('Ping', ''),
  monitor('Score'),
  slider('Bid', '9', 1),
  chooser('Team', ['red', 7]),
  input('Note', ''),
])

test('a student joins by typing the code, and is told of a wrong code or a taken name', async ({ school }) => {
  const teacher = await school.host(activity)
  await school.join(teacher, '<b>Ada</b>')
  await expect(teacher.students).toHaveText(['<b>Ada</b>'])
  const code = (await teacher.studentUrl()).slice(-6)
  await expect(teacher.page.getByRole('banner')).toContainText(code)

  const bo = new Screen(await school.newPage(PHONE))
  await bo.page.goto(school.url)
  await bo.control('Room code').fill('AAAAAA')
  await bo.press('Join')
  await expect(bo.page.getByRole('alert')).toContainText('code')
  await bo.control('Room code').fill(code.toLowerCase())
  await bo.control('Your name').fill('<b>Ada</b>')
  await bo.press('Join')
  await expect(bo.page.getByRole('alert')).toHaveText('"<b>Ada</b>" is already taken by another user.')
  await bo.control('Your name').fill('Bo')
  await bo.press('Join')
  await expect(bo.button('Ping')).toBeVisible()
  expect(await bo.page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport?.width)
})

test('each widget sends what NetLogo’s client sends, and shows what the model sends', async ({ school }) => {
  const teacher = await school.host(activity)
  await teacher.start('listen')
  const ada = await school.join(teacher, 'Ada')
  await ada.press('Ping')
  await ada.control('Bid').fill('2.5')
  await ada.control('Team').selectOption('7')
  await ada.control('Note').fill('hello')
  await ada.control('Note').press('Enter')
  for (const key of ['ArrowRight', 'ArrowUp', 'Enter']) await ada.view.press(key)
  await expect(teacher.commandOutput).toHaveText(
    /^Ada enters\nAda Ping false\nAda Bid 2.5\nAda Team 7\nAda Note hello\nAda View \[1 1\]\nAda Mouse Up \[1 1\]$/,
  )

  await teacher.run('hubnet-send "Ada" "Score" [ 1 "a" ] hubnet-send-message "Ada" "<u>Well done</u>"')
  await expect(ada.monitor('Score')).toHaveText('[1 a]')
  await teacher.control('Message the class').fill('Eyes up front')
  await teacher.press('Send')
  await expect(ada.page.getByRole('log', { name: 'Messages' })).toHaveText(/<u>Well done<\/u>[^]*Eyes up front/)

  await teacher.run('foreach [ "First" "Second" ] __hubnet-broadcast-user-message')
  for (const text of ['First', 'Second']) await ada.page.getByRole('dialog', { name: text }).getByRole('button').click()
  await expect(ada.page.getByRole('dialog')).toHaveCount(0)

  await teacher.control('Share the view').click()
  await expect(ada.page.getByText('The teacher is not sharing the view.')).toBeVisible()
})

test('a seat outlasts a reload and a lost connection, and a press made meanwhile counts once', async ({ school }) => {
  const teacher = await school.host(activity)
  await teacher.start('listen')
  const page = await school.newPage()
  let online = true
  let socket: WebSocketRoute | undefined
  await page.route('**/socket.io/**', (route) => route.abort())
  await page.routeWebSocket(/socket\.io/, async (route) => {
    if (online) (socket = route).connectToServer()
    else await route.close()
  })
  const ada = await school.join(teacher, 'Ada', page)
  await ada.press('Ping')
  await teacher.run('hubnet-send "Ada" "Score" 12')
  await page.reload()
  await expect(ada.monitor('Score')).toHaveText('12')

  online = false
  await socket?.close()
  await expect(page.getByText('Reconnecting…')).toBeVisible()
  await expect(teacher.students).toHaveText(['Adaaway'])
  await ada.press('Ping')
  online = true
  await expect(page.getByText('Reconnecting…')).toHaveCount(0)
  await ada.control('Bid').fill('3')
  await expect(teacher.commandOutput).toContainText('Ada Bid 3')
  const heard = (await teacher.commandOutput.textContent())?.match(/^Ada .*/gm)
  expect(heard).toEqual(['Ada enters', 'Ada Ping false', 'Ada Ping false', 'Ada Bid 3'])
})

test('students are told when they are removed and when the room closes', async ({ school }) => {
  const teacher = await school.host(activity)
  const ada = await school.join(teacher, 'Ada')
  const bo = await school.join(teacher, 'Bo')
  await teacher.press('Remove Ada')
  await expect(ada.page.getByRole('alert')).toHaveText('The teacher has removed you from the activity.')
  await teacher.press('Close room')
  await teacher.press('Close it')
  await expect(bo.page.getByRole('alert')).toHaveText('The teacher has closed the room.')
  await expect(teacher.page.getByRole('heading', { name: 'The room is closed' })).toBeVisible()
})
