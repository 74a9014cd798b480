import { readFile } from 'node:fs/promises'
import { button, chooser, input, modelFile, monitor, output, slider, textFile, toggle } from './support/models.ts'
import { expect, test } from './support/test.ts'

test('widgets set their globals, and follow them', async ({ school }) => {
  const controls = [
    slider('level', 'limit', 1),
    toggle('on?'),
    chooser('pick', ['a', 2]),
    input('limit', 5),
    input('motto', ''),
  ]
  const teacher = await school.host(
    modelFile({ widgets: [...controls, monitor('all', '(list level on? pick limit motto)'), output] }),
  )
  await expect(teacher.control('level')).toHaveAttribute('max', '5')
  await teacher.control('level').press('ArrowRight')
  await teacher.control('on?').press('Space')
  await teacher.control('pick').selectOption('2')
  await teacher.control('limit').fill('many')
  await teacher.control('limit').press('Enter')
  await expect(teacher.page.getByRole('alert')).toHaveText('needs a number')
  await teacher.control('limit').fill('9')
  await teacher.control('motto').fill('hay')
  await teacher.control('motto').press('Enter')
  await expect(teacher.monitor('all')).toHaveText('[1.1 true 2 9 hay]')
  await expect(teacher.control('level')).toHaveAttribute('max', '9')

  await teacher.run('set level 7 set on? false set pick "a" set motto "straw" output-print "<b>noted</b>"')
  await expect(teacher.control('level')).toHaveValue('7')
  await expect(teacher.control('on?')).not.toBeChecked()
  await expect(teacher.control('pick')).toHaveValue('a')
  await expect(teacher.control('motto')).toHaveValue('straw')
  await expect(teacher.page.getByRole('log', { name: 'Output', exact: true })).toHaveText('<b>noted</b>')
})

test('buttons: once, forever, for agents, by action key, and disabled until ticks', async ({ school }) => {
  const widgets = [
    button('setup', 'create-turtles 3 [ set size 1 ] reset-ticks', { actionKey: 'S' }),
    button('grow', 'set size size + 1', { agentKind: 'turtle' }),
    button('go', 'tick', { forever: true, disabledUntilTicks: true }),
    monitor('sizes', 'sum [ size ] of turtles'),
  ]
  const teacher = await school.host(modelFile({ widgets }))
  await expect(teacher.button('go')).toBeDisabled()
  await teacher.page.keyboard.press('s')
  await expect(teacher.monitor('sizes')).toHaveText('3')
  // Typing an action key in a field is only typing.
  await teacher.control('Command Center').press('s')
  await teacher.press('grow')
  await expect(teacher.monitor('sizes')).toHaveText('6')

  await teacher.start('go')
  await expect.poll(() => teacher.ticks()).toBeGreaterThan(2)
  await teacher.page.reload()
  await teacher.stop('go')
  await expect(teacher.tickCounter).toHaveText(await teacher.report('ticks'))
})

test('the Command Center runs agents’ commands, shows errors and recalls lines', async ({ school }) => {
  const teacher = await school.host(modelFile({}))
  await teacher.type('create-turtles 1')
  await teacher.control('Who runs the command').selectOption('turtle')
  await teacher.type('show who + 41')
  await expect(teacher.commandOutput).toContainText('(turtle 0): 41')
  await teacher.type('frobnicate')
  await expect(teacher.commandOutput).toContainText('Nothing named FROBNICATE has been defined.')
  for (let presses = 0; presses < 3; presses++) await teacher.control('Command Center').press('ArrowUp')
  await expect(teacher.control('Command Center')).toHaveValue('create-turtles 1')
  await expect(teacher.control('Who runs the command')).toHaveValue('observer')
})

test('a model that does not compile shows the message, line and column', async ({ school }) => {
  const page = await school.upload(modelFile({ code: 'to go\n  show 1 + wolfs\nend' }))
  const alert = page.getByRole('alert')
  await expect(alert).toContainText('Nothing named WOLFS has been defined.')
  await expect(alert).toContainText('line 2, column 12')
  await expect(alert.locator('mark')).toHaveText('wolfs')
})

test('a dropped file that is no model is refused with the reason', async ({ school }) => {
  const page = await school.newPage()
  await page.goto(school.url)
  await expect(page.getByRole('button', { name: 'Ring Road' })).toBeVisible()
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer()
    transfer.items.add(new File(['eggs, milk'], 'shopping.nlogo'))
    return transfer
  })
  await page.dispatchEvent('main', 'drop', { dataTransfer })
  await expect(page.getByRole('alert')).toContainText('shopping.nlogo could not be opened')
  await expect(page.getByRole('alert')).toContainText(/not a NetLogo model/i)
})

test('a runtime error stops its button, shows the call stack, and leaves the room running', async ({ school }) => {
  const code = 'to go tick share end\nto share show 1 / (3 - ticks) end\nto startup reset-ticks end'
  const teacher = await school.host(modelFile({ code, widgets: [button('go', 'go', { forever: true })] }))
  await teacher.press('go')
  const alert = teacher.page.getByRole('alert')
  await expect(alert).toContainText('Division by zero.')
  await expect(alert).toContainText(/procedure SHARE[^]*procedure GO/)
  await expect(teacher.button('go')).toHaveAttribute('aria-pressed', 'false')
  await teacher.press('Dismiss')
  await expect(alert).toHaveCount(0)
  expect(await teacher.report('ticks')).toBe('3')
})

test('an endless loop can be halted, keeps the world, and does not hold up another room', async ({ school }) => {
  const model = modelFile({ widgets: [button('spin', 'create-turtles 7 print "spinning" loop [ ]')] })
  const stuck = await school.host(model)
  await stuck.press('spin')
  await expect(stuck.commandOutput).toContainText('spinning')
  const other = await school.host(model)
  expect(await other.report('6 * 7')).toBe('42')
  await stuck.press('Halt')
  expect(await stuck.report('count turtles')).toBe('7')
})

test('dialogs give the model their answers, survive a reload, and can halt it', async ({ school }) => {
  const teacher = await school.host(modelFile({}))
  await teacher.type(
    'user-message "<i>Ready</i>" print (list user-input "Name?" user-yes-or-no? "Sure?" user-one-of "Which?" [ 4 5 ])',
  )
  await expect(teacher.dialog).toContainText('<i>Ready</i>')
  await teacher.page.reload()
  await teacher.press('OK')
  await teacher.page.getByRole('textbox', { name: 'Name?' }).fill('Ada')
  await teacher.page.keyboard.press('Enter')
  await teacher.press('No')
  await teacher.page.getByRole('combobox', { name: 'Which?' }).selectOption({ label: '5' })
  await teacher.press('OK')
  await expect(teacher.commandOutput).toContainText('[Ada false 5]')

  await teacher.type('user-message "Go on?" create-turtles 1')
  await teacher.dialog.getByRole('button', { name: 'Halt' }).click()
  await expect(teacher.dialog).toHaveCount(0)
  expect(await teacher.report('count turtles')).toBe('0')
})

test('the model reads the files that the teacher adds, and the teacher downloads what it writes', async ({
  school,
}) => {
  const teacher = await school.host(modelFile({}))
  await teacher.openTab('Files')
  await teacher.control('Add files').setInputFiles(textFile('in 1.txt', '20'))
  await expect(teacher.button('Download in 1.txt')).toBeVisible()
  await teacher.type(
    'file-open "in 1.txt" let a file-read file-open user-file let b file-read file-open user-new-file file-type a + b file-close-all',
  )
  await teacher.control('Add a file from this computer').setInputFiles(textFile('other.txt', '22'))
  await expect(teacher.control('File')).toHaveValue('other.txt')
  await teacher.press('OK')
  await teacher.control('File name').fill('sum.txt')
  await teacher.press('OK')

  const [download] = await Promise.all([teacher.page.waitForEvent('download'), teacher.press('Download sum.txt')])
  expect(download.suggestedFilename()).toBe('sum.txt')
  expect(await readFile(await download.path(), 'utf8')).toBe('42')
  await teacher.press('Delete sum.txt')
  await teacher.press('Delete it')
  await teacher.expectReport('file-exists? "sum.txt"', 'false')
})

test('the Info tab shows Markdown, and markup in it stays text', async ({ school }) => {
  const info =
    '## WHAT IS IT?\n\nA **bold** <img src=x onerror=alert(1)> [trap](javascript:alert(1)) [site](https://example.org/)'
  const teacher = await school.host(modelFile({ info }))
  await teacher.openTab('Info')
  const article = teacher.page.getByRole('article')
  await expect(article.getByRole('heading', { name: 'WHAT IS IT?' })).toBeVisible()
  await expect(article.locator('strong')).toHaveText('bold')
  await expect(article).toContainText('<img src=x onerror=alert(1)>')
  await expect(article.getByRole('link')).toHaveText(['site'])
})

test('an old model opens, with notes on what was changed', async ({ school }) => {
  const teacher = await school.host(
    modelFile({ version: 'NetLogo 5.3.1', code: 'to-report doubled report map [ ? * 2 ] [ 1 2 ] end' }),
  )
  await teacher.page.getByText('Parts of this model were converted').click()
  await expect(teacher.page.getByRole('group').getByRole('listitem').first()).toBeVisible()
  expect(await teacher.report('doubled')).toBe('[2 4]')
})

test('a console link without its secret is turned away', async ({ school }) => {
  const teacher = await school.host(modelFile({}))
  const stranger = await school.newPage()
  await stranger.goto(teacher.page.url().replace(/#.*/, '#wrong'))
  await expect(stranger.getByRole('heading', { name: 'This room cannot be opened' })).toBeVisible()
})
