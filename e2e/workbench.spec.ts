import { readModel } from '@bale/model'
import { strFromU8, unzipSync } from 'fflate'
import { PNG } from 'pngjs'
import { expectAccessible } from './support/accessibility.ts'
import { Author } from './support/author.ts'
import { button, listeningActivity, modelFile, output, slider, textFile } from './support/models.ts'
import { expect, test } from './support/test.ts'

const SMALL = modelFile({
  code: 'to setup clear-all create-turtles speed output-print "ready" end',
  widgets: [button('setup', 'setup'), slider('speed', '10', 3), output],
})

async function savedWidgets(author: Author): Promise<unknown[]> {
  return readModel((await author.download('Download as .nlogo')).text).widgets.slice(1)
}

test('widgets are arranged with the pointer, and a second console sees it', async ({ school }) => {
  const author = await Author.of(school, SMALL)
  const { page } = author
  const second = new Author(await school.newPage())
  await second.page.goto(page.url())
  await author.choose('View', 'Actual size')
  await author.press('Edit the interface')
  const [setup, speed] = [author.frame('Button setup'), author.frame('Slider speed')]

  await author.drag(author.frame('Output'), 3, 101)
  const { text } = await author.download('Download as .nlogo')
  expect(text).toBe(String(SMALL.buffer).replace('OUTPUT\n10\n120\n230\n170', 'OUTPUT\n13\n221\n233\n271'))

  await author.choose('Arrange', 'Snap to the grid and to edges')
  await speed.click()
  const { x, y, width, height } = (await speed.boundingBox())!
  await author.dragBetween([x + width, y + height / 2], [x + width - 62, y + height / 2])
  await setup.click({ modifiers: ['Shift'] })
  await author.choose('Arrange', 'Align right edges')
  await author.choose('Arrange', 'Duplicate')
  await expect(second.control('speed-2')).toHaveValue('3')
  await author.press('Delete')
  await expect(second.control('speed-2')).toBeHidden()
  await author.press('Undo')
  expect(await savedWidgets(author)).toMatchObject([
    { x: 10 },
    { x: 70, width: 160 },
    {},
    { label: 'setup' },
    { variable: 'speed-2' },
  ])
})

test('every kind of widget is made, moved and changed by keyboard alone', { tag: '@long' }, async ({ school }) => {
  const author = await Author.ofNewModel(school, await school.newPage({ colorScheme: 'dark' }))
  const { page } = author

  async function keys(...pressed: string[]): Promise<void> {
    for (const key of pressed) await page.keyboard.press(key)
  }

  async function add(kind: string, firstField: string, text: string): Promise<void> {
    await author.button('Add').press('Enter')
    await page.getByRole('menuitem', { name: kind }).press('Enter')
    await expect(author.dialog.getByLabel(firstField, { exact: true })).toBeFocused()
    await page.keyboard.type(text)
  }

  async function confirm(frame: string): Promise<void> {
    await author.button('OK').press('Enter')
    await expect(author.frame(frame)).toBeFocused()
  }

  await add('Slider', 'Global variable', 'count')
  await keys('Enter')
  await expect(author.dialog.getByRole('alert')).toContainText('already has something called count')
  await page.keyboard.type('er')
  await author.fill({ Maximum: 'max-pxcor * 4', Vertical: true })
  await expectAccessible(page)
  await confirm('Slider counter')
  await keys('ArrowDown', 'ArrowDown', 'Alt+ArrowRight', 'Shift+ArrowDown', 'Control+z', 'Control+Shift+z')

  await add('Chooser', 'Global variable', 'animal')
  await keys('Tab')
  await page.keyboard.type('"cow"\n[1 2]')
  await confirm('Chooser animal')
  await keys('Control+x')
  await expect(author.sheet).toBeFocused()
  await keys('Control+v', 'Control+v', 'Delete')

  await add('Input', 'Global variable', 'paint')
  await keys('Tab', 'c')
  await confirm('Input paint')
  await add('Note', 'Text', '<b>Hello</b>')
  await confirm('Note <b>Hello</b>')
  await add('Monitor', 'Reporter', '1 / 3')
  await confirm('Monitor 1 / 3')
  await add('Plot', 'Name', 'Herd')
  await expectAccessible(page)
  await confirm('Plot Herd')

  await author.frame('View').press('Enter')
  await keys('b')
  await author.control('World wraps vertically').press('Space')
  await expect(author.dialog).toContainText('Vertical cylinder: 33 × 33')
  await expectAccessible(page)
  await confirm('View')
  await expectAccessible(page)
  await author.button('Done editing').press('Enter')

  await author.expectReport('(list counter animal paint min-pxcor [ count neighbors ] of patch 0 0)', '[50 cow 0 0 5]')
  await expect(author.control('counter')).toHaveAttribute('max', '128')
  await expect(author.monitor('1 / 3')).toHaveText('0.333')
  await expect(page.getByText('<b>Hello</b>')).toBeVisible()
  expect((await savedWidgets(author)).slice(0, 3)).toMatchObject([
    { x: 11, y: 20, width: 35, height: 195, vertical: true },
    { variable: 'animal', choices: ['cow', [1, 2]] },
    { inputType: 'color' },
  ])
})

test('the File menu exports and imports', async ({ school }) => {
  const author = await Author.of(school, SMALL)
  await author.run('setup ask patches [ set pcolor red ]')
  const [world, view] = [await author.download('Export', 'World'), await author.download('Export', 'View')]
  expect((await author.download('Export', 'Output')).text).toBe('ready\n')
  expect((await author.download('Export', 'Code')).text).toMatch(/<span[^>]*>create-turtles<\/span>/)
  const picture = PNG.sync.read((await author.download('Export', 'Interface')).buffer)
  const inView = 4 * (picture.width * 21 - 20)
  expect([picture.width > picture.height, ...picture.data.subarray(inView, inView + 3)]).toEqual([true, 215, 50, 41])

  await author.run('clear-all')
  await author.upload(view, 'Import', 'Patch colors as RGB…')
  await author.expectReport('[ pcolor ] of patch 5 5', '[215 50 41]')
  await author.upload(world, 'Import', 'World…')
  await author.expectReport('count turtles', '3')
  await author.upload(world, 'Import', 'Drawing…')
  await expect(author.page.getByRole('alert')).toContainText("Can't import Trial world.csv.")

  await author.upload(listeningActivity([button('Wave', '')]), 'Import', 'HubNet client interface…')
  await expect(author.frame('Button Wave')).toBeVisible()
  const { name, text } = await author.download('Download as .nlogox')
  expect([name, text.startsWith('<?xml'), readModel(text).clientWidgets.length]).toEqual(['Trial.nlogox', true, 2])
})

test('work that does not compile survives a reload, a lost connection and the end of its room', async ({ school }) => {
  const broken = modelFile({ code: 'to setup oops end' })
  const page = await school.upload(broken)
  await page.getByRole('button', { name: 'Or mend it here' }).click()
  const author = new Author((await school.consoleOn(page)).page)
  await author.openTab('Files')
  await page.getByLabel('Add files').setInputFiles(textFile('data.txt', '42'))
  await expect(page.getByRole('list', { name: 'Files in the folder' })).toContainText('data.txt')
  await author.press('Show the code')

  // The room never hears of this edit, so only the browser has it.
  await page.route('**/draft', (route) => route.abort())
  await author.retype(author.code, 'to setup still-wrong end')
  await expect(page.getByText('Your edit has not reached the room yet.')).toBeVisible()
  const warnings: string[] = []
  page.on('dialog', (dialog) => void (warnings.push(dialog.type()), dialog.accept()))
  await page.goto('about:blank')
  await page.unroute('**/draft')
  await page.goBack()
  expect(warnings).toEqual(['beforeunload'])
  await expect(page.getByRole('alert')).toContainText('Nothing named STILL-WRONG has been defined.')

  await author.choose('File', 'New model')
  await expect(author.dialog).toContainText('Leave without saving?')
  await author.press('Cancel')
  await author.press('Close room')
  await author.press('Close it')
  await page.getByRole('button', { name: /^Trial.nlogo/ }).click()
  await school.consoleOn(page)
  await expect(page.getByRole('alert')).toContainText('STILL-WRONG')
  const files = unzipSync((await author.download('Download with its files')).buffer)
  expect([strFromU8(files['data.txt']), readModel(files['Trial.nlogo']).code]).toEqual([
    '42',
    'to setup still-wrong end',
  ])

  await author.upload(SMALL, 'Open a file…')
  await expect(author.control('speed')).toBeVisible()
  await school.consoleOn(page)
  await author.choose('File', 'Open recent')
  await expect(page.getByRole('menuitem', { name: 'Trial.nlogo' })).toHaveCount(3)
})
