import { defaultTurtleShapes } from '@bale/model'
import type { Locator, Page } from '@playwright/test'
import { PNG } from 'pngjs'
import { expectAccessible } from './support/accessibility.ts'
import { button, modelFile } from './support/models.ts'
import type { Console } from './support/screens.ts'
import { expect, test } from './support/test.ts'

const CODE = 'globals [ score ]\n\nto setup\n  set score 5\nend\n'

function editor(page: Page, name: string): Locator {
  return page.getByRole('textbox', { name, exact: true })
}

async function expectLines(field: Locator, lines: string[]): Promise<void> {
  await expect.poll(() => field.locator('.cm-line').allTextContents()).toEqual(lines)
}

async function press(page: Page, keys: string): Promise<void> {
  for (const key of keys.split(' ')) await page.keyboard.press(key)
}

async function openTool(teacher: Console, name: string): Promise<Locator> {
  await teacher.press('Tools')
  await teacher.page.getByRole('menuitem', { name }).click()
  return teacher.page.getByRole('dialog', { name })
}

function picture(name: string): { name: string; mimeType: string; buffer: Buffer } {
  return { name, mimeType: 'image/png', buffer: PNG.sync.write(new PNG({ width: 7, height: 3 })) }
}

test('the Code tab indents, completes, checks and renames, by keyboard', async ({ school }) => {
  const teacher = await school.host(modelFile({ code: CODE, widgets: [button('Start', 'setup')] }))
  const { page } = teacher
  const code = editor(page, 'Code')
  const errors = page.getByRole('list', { name: 'Errors' })
  await teacher.run('create-turtles 2')
  await teacher.openTab('Code')
  await code.press('Control+End')
  await page.keyboard.type('to hop\nask turtles [\nfrward sco')
  await expect(page.getByRole('listbox', { name: 'Completions' })).toContainText('score')
  await press(page, 'Tab Enter ] Enter e n d')
  await expectLines(code, [
    ...CODE.split('\n').slice(0, -1),
    'to hop',
    '  ask turtles [',
    '    frward score',
    '  ]',
    'end',
  ])
  await expect(errors).toContainText('Nothing named FRWARD has been defined. Did you mean forward?')

  await press(page, 'Control+Enter')
  await expect(page.getByText('The room goes on with the last code')).toBeVisible()
  await errors.getByRole('button', { name: 'line 8' }).press('Enter')
  await expect(code).toBeFocused()
  await page.keyboard.type('fd')
  await press(page, 'F1')
  await expect(page.getByRole('complementary', { name: 'Dictionary' })).toContainText('forward distance')
  await expect(errors).toBeHidden()
  await expectAccessible(page)

  await teacher.button('Include a file').press('Enter')
  await editor(page, 'File name').fill('more')
  await press(page, 'Enter')
  const included = editor(page, 'Code of more.nls')
  await expect(included).toBeFocused()
  await page.keyboard.type('to again setup hop end')
  await press(page, 'Home Control+ArrowRight Control+ArrowRight ArrowRight ArrowRight F12')
  await expect(code).toBeFocused()
  await press(page, 'F2')
  await editor(page, 'New name').fill('score')
  await press(page, 'Enter')
  await expect(teacher.dialog.getByRole('alert')).toHaveText('score is already a name in this model.')
  await editor(page, 'New name').fill('begin')
  await press(page, 'Enter')
  await expect(page.getByText('Renamed setup to begin in 3 places.')).toBeVisible()
  await expect(code).toBeFocused()
  await press(page, 'Control+z')
  await expect(code).toContainText('to setup')
  await press(page, 'Control+p')
  await page.keyboard.type('set\n')
  await expect(code).toBeFocused()
  await press(page, 'F2')
  await editor(page, 'New name').fill('begin')
  await press(page, 'Enter')
  await expect(code).toBeFocused()
  await press(page, 'Escape Tab')
  await expect(code).not.toBeFocused()

  await teacher.openTab('Interface')
  await expect(page.getByRole('tab', { name: 'Files' })).toHaveText('Files1')
  await teacher.press('Start')
  await teacher.expectReport('list score count turtles', '[5 2]')
  expect(await teacher.report('round sum [ distancexy 0 0 ] of turtles', 'again')).toBe('10')
})

test('the Info tab is edited beside its preview, with pictures from the model’s folder', async ({ school }) => {
  const info = 'H<sub>2</sub>O ![Far away](https://example.org/a.png) ![Lost](file:lost.png)\n\n```\nto go end\n```\n'
  const teacher = await school.host(modelFile({ info }), await school.newPage({ colorScheme: 'dark' }))
  const { page } = teacher
  await teacher.openTab('Info')
  await teacher.button('Edit').press('Enter')
  await editor(page, 'Info text').press('Control+End')
  await press(page, 'Control+b h i End')
  const preview = page.getByRole('region', { name: 'Preview' })
  await expect(preview.locator('strong')).toHaveText('hi')
  await page.getByLabel('Picture').setInputFiles(picture('notes.txt'))
  await expect(page.getByRole('alert')).toContainText('notes.txt is not a PNG')
  await page.getByLabel('Picture').setInputFiles(picture('my map (1).png'))
  await expect(preview.getByRole('img', { name: 'my map 1' })).toHaveJSProperty('naturalWidth', 7)
  await expectAccessible(page)
  await teacher.press('Done')
  await expect(teacher.button('Edit')).toBeFocused()

  const other = await school.newPage()
  await other.goto(page.url())
  await other.getByRole('tab', { name: 'Info' }).click()
  const article = other.getByRole('article')
  await expect(article.getByRole('img')).toHaveJSProperty('naturalWidth', 7)
  await expect(article).toContainText('H2O [Picture: Far away] [Picture: Lost]')
  await expect(article.locator('sub')).toHaveText('2')
  await expect(article.locator('.code-keyword')).toHaveText(['to', 'end'])
})

test(
  'shapes are drawn by keyboard and pointer, imported, and reach the running model',
  { tag: '@long' },
  async ({ school }) => {
    const teacher = await school.host(modelFile({ code: CODE }))
    const { page } = teacher
    await openTool(teacher, 'Turtle shapes')
    await teacher.button('New').press('Enter')
    const board = page.getByRole('application', { name: 'Drawing board' })

    // A square in the top right quarter, whose far corner is then pulled out to the edge.
    await page.getByRole('radio', { name: 'Rectangle' }).press('Space')
    await board.press('Enter')
    await press(page, `${'ArrowRight ArrowUp '.repeat(9)}Enter Enter Enter ArrowUp ArrowRight Escape`)
    // A white triangle in the top left.
    await page.getByRole('radio', { name: 'Polygon' }).check()
    await page.getByRole('radio', { name: 'white' }).check()
    const { width } = (await board.boundingBox())!
    const at = (x: number, y: number): object => ({ position: { x: x * width, y: y * width } })
    await board.click(at(0.03, 0.03))
    await board.click(at(0.5, 0.03))
    await board.dblclick(at(0.03, 0.5))
    // It is dragged to the bottom left, deleted, and brought back.
    await board.dragTo(board, {
      sourcePosition: { x: 0.1 * width, y: 0.1 * width },
      targetPosition: { x: 0.1 * width, y: 0.57 * width },
    })
    await press(page, 'Delete Control+z')
    await editor(page, 'Name').fill('Star')
    await teacher.press('Keep shape')
    await expect(page.getByRole('alert')).toHaveText('There is already a shape called star.')
    await expectAccessible(page)
    await editor(page, 'Name').fill('Patchwork')
    await teacher.press('Keep shape')

    await teacher.press('Import')
    const donor = modelFile({ turtleShapes: [{ ...defaultTurtleShapes[0], name: 'borrowed' }] })
    await page.getByLabel('Open another model').setInputFiles(donor)
    await page.getByRole('checkbox', { name: 'borrowed' }).check()
    await teacher.press('Import 1')
    await teacher.press('Done')

    await openTool(teacher, 'Link shapes')
    await teacher.press('New')
    await editor(page, 'Name').fill('road')
    await page.getByLabel('Left line').selectOption('Dashed')
    await press(page, 'Escape')
    await page.getByRole('dialog', { name: 'Drop your changes?' }).getByRole('button', { name: 'Cancel' }).click()
    await teacher.press('Keep shape')
    await teacher.press('Done')

    await teacher.expectReport('list link-shapes member? "borrowed" shapes', '[[default road] true]')
    await teacher.run('create-ordered-turtles 1 [ set shape "patchwork" set size 11 set color [ 0 0 255 ] ]')
    const corners: [number, number][] = [
      [0.1, 0.1],
      [0.98, 0.02],
      [0.1, 0.6],
      [0.9, 0.9],
    ]
    await expect.poll(() => teacher.colorsAt(corners)).toEqual(['0 0 0', '0 0 255', '255 255 255', '0 0 0'])
  },
)

test(
  'swatches give a color’s code, and preview commands are checked and tried',
  { tag: '@long' },
  async ({ school }) => {
    const teacher = await school.host(modelFile({ code: CODE }), await school.newPage({ colorScheme: 'dark' }))
    const { page } = teacher
    const swatches = await openTool(teacher, 'Color swatches')
    await swatches.getByRole('listbox').press('ArrowDown')
    await press(page, 'ArrowRight ArrowRight')
    await expect(swatches.getByRole('code')).toHaveText('orange + 2')
    await expectAccessible(page)
    await press(page, 'Escape')

    const preview = await openTool(teacher, 'Preview commands')
    await preview.getByLabel('My own commands').check()
    await expect(preview).toContainText('Nothing named GO has been defined.')
    await editor(page, 'Commands').fill('setup')
    await press(page, 'F1')
    await expect(preview).toContainText('A command defined in the Code tab.')
    await teacher.press('Try the commands')
    await expect(preview.getByRole('img', { name: 'The preview' })).toHaveJSProperty('naturalWidth', 440)
    await teacher.press('OK')
    expect(await teacher.report('score')).toBe('0')
    await openTool(teacher, 'Preview commands')
    await expect(editor(page, 'Commands')).toHaveText('setup')
  },
)

test('the dictionary is searched by name and by meaning, extensions included', async ({ school }) => {
  const page = await school.newPage()
  await page.goto(`${school.url}/dictionary?q=crt`)
  const first = page.getByRole('article').first()
  await expect(first).toContainText('create-turtles number [ commands ]')
  await page.getByRole('searchbox').fill('square root')
  await expect(first).toHaveAccessibleName('sqrt')
  await page.getByRole('article', { name: 'standard-deviation' }).getByRole('link', { name: 'variance' }).click()
  await expect(page.getByRole('searchbox')).toHaveValue('variance')
  await expectAccessible(page)
  await page.getByRole('link', { name: 'table', exact: true }).click()
  await expect(page.getByRole('article', { name: 'table:put', exact: true })).toBeVisible()
})
