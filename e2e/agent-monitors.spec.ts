import { type PlotWidget, readModel, writeModel } from '@bale/model'
import type { Locator } from '@playwright/test'
import { expectAccessible } from './support/accessibility.ts'
import { button, modelFile, textFile } from './support/models.ts'
import type { Console } from './support/screens.ts'
import { expect, PHONE, test } from './support/test.ts'

const ranges = { xMin: 0, xMax: 10, yMin: 100, yMax: 200, autoScaleX: false, autoScaleY: false }
const labels = { name: 'Pack', xLabel: null, yLabel: null, showLegend: false }
const plot: PlotWidget = {
  type: 'plot',
  x: 10,
  y: 70,
  width: 220,
  height: 180,
  ...labels,
  ...ranges,
  setupCode: '',
  updateCode: '',
  pens: [],
}

const wolves = readModel(
  String(
    modelFile({
      code: `
    globals [ season ]
    breed [ wolves wolf ]
    wolves-own [ energy ]
    to startup
      clear-all
      ask patches [ set pcolor green - (pxcor + pycor) mod 2 ]
      create-wolves 2 [ setxy who * 4 0 set heading 0 set color red set energy 5 ]
      ask wolf 0 [ create-link-with wolf 1 [ set color white ] ]
    end`,
      widgets: [button('setup', 'startup')],
    }).buffer,
  ),
)
const file = textFile('Wolves.nlogo', writeModel({ ...wolves, widgets: [...wolves.widgets, plot] }, 'nlogo'))

const monitorOf = ({ page }: Console, name: string): Locator => page.getByRole('region', { name, exact: true })
const itemOf = ({ page }: Console, name: string): Locator => page.getByRole('menuitem', { name, exact: true })
const field = (monitor: Locator, name: string): Locator => monitor.getByRole('textbox', { name, exact: true })

async function enter(monitor: Locator, name: string, code: string): Promise<void> {
  await field(monitor, name).fill(code)
  await field(monitor, name).press('Enter')
}

function middleOfCloseUp(monitor: Locator): Promise<string> {
  return monitor.locator('canvas').evaluate((canvas: HTMLCanvasElement) => {
    const { data } = canvas.getContext('2d')!.getImageData(canvas.width / 2, canvas.height / 2, 1, 1)
    return data.subarray(0, 3).join(' ')
  })
}

test('a teacher inspects a wolf from the view, changes it and follows it until it dies', async ({ school }) => {
  const teacher = await school.host(file)
  const { page } = teacher
  await teacher.run('display')
  await teacher.view.click({ button: 'right' })
  await expect(page.getByRole('menuitem')).toHaveText(['wolf 0', 'link 0 1', 'Inspect patch 0 0', 'Inspect globals'])
  await itemOf(teacher, 'wolf 0').click()
  await itemOf(teacher, 'Inspect wolf 0').click()
  const wolf = monitorOf(teacher, 'wolf 0')
  await expect(wolf).toBeFocused()
  await expect(field(wolf, 'energy')).toHaveValue('5')

  await enter(wolf, 'color', 'blue')
  await expect(field(wolf, 'color')).toHaveValue('105')
  await expect.poll(() => middleOfCloseUp(wolf)).toBe('52 93 169')
  await enter(wolf, 'size', '"big"')
  await expect(wolf.getByRole('alert')).toHaveText("can't set wolf variable SIZE to non-number big")
  await expect(wolf.getByRole('alert')).toBeInViewport()
  await expect(field(wolf, 'size')).toHaveValue('"big"')
  await expectAccessible(page)
  await field(wolf, 'size').press('Escape')
  await expect(field(wolf, 'size')).toHaveValue('1')

  await enter(wolf, 'Command for wolf 0', 'fd 2')
  await expect(field(wolf, 'ycor')).toHaveValue('2')
  await wolf.getByRole('button', { name: 'Follow' }).click()
  await teacher.expectReport('list subject [ ycor ] of wolf 1', '[(wolf 0) 0]')

  await page.reload()
  await expect(wolf.getByRole('button', { name: 'Follow' })).toHaveAttribute('aria-pressed', 'true')
  await teacher.press('setup')
  await enter(monitorOf(teacher, 'wolf 0 (dead)'), 'who', '1')
  await expect(field(monitorOf(teacher, 'wolf 1'), 'xcor')).toHaveValue('4')
  await page.keyboard.press('Escape')
  await expect(page.getByRole('complementary', { name: 'Agent monitors' })).toBeHidden()
})

test('monitors and the Command Center work by keyboard, and a plot tells the place of the pointer', async ({
  school,
}) => {
  const teacher = await school.host(file)
  const { keyboard } = teacher.page
  await teacher.run('display')
  await teacher.view.press('ArrowUp')
  await teacher.view.press('ArrowUp')
  await keyboard.press('Shift+F10')
  await itemOf(teacher, 'Inspect patch 0 2').press('Enter')
  await expect(monitorOf(teacher, 'patch 0 2')).toBeFocused()

  await teacher.button('Tools').press('Enter')
  await itemOf(teacher, 'Link monitor').press('Enter')
  await expect(field(monitorOf(teacher, 'Which link?'), 'end1')).toBeFocused()
  for (const key of ['1', 'Tab', '0', 'Enter']) await keyboard.press(key)
  await expect(field(monitorOf(teacher, 'link 0 1'), 'color')).toHaveValue('9.9')

  const line = teacher.page.getByRole('textbox', { name: 'Command Center' })
  await line.press('Tab')
  await teacher.type('set energy 9')
  await expect(teacher.commandOutput).toContainText('turtles> set energy 9')
  await line.fill('half a thou')
  await line.press('ArrowUp')
  await expect(line).toHaveValue('set energy 9')
  await line.press('ArrowDown')
  await expect(line).toHaveValue('half a thou')
  await teacher.button('History').press('Enter')
  await itemOf(teacher, 'turtles> set energy 9').press('Enter')
  await expect(line).toHaveValue('set energy 9')
  await expect(line).toBeFocused()
  await line.clear()
  for (const key of ['Escape', 'Tab']) await keyboard.press(key)
  await expect(teacher.button('History')).toBeFocused()

  await teacher.plot('Pack').hover()
  await expect(teacher.page.getByRole('figure', { name: 'Pack' })).toContainText(/x [3-5](\.\d+)?, y 1\d\d/)
})

test('a long press opens the menu on a phone', async ({ school }) => {
  const teacher = await school.host(file, await school.newPage(PHONE))
  const { page } = teacher
  await teacher.run('display')
  await teacher.view.scrollIntoViewIfNeeded()
  const { x, y, width, height } = (await teacher.view.boundingBox())!
  const touch = await page.context().newCDPSession(page)
  const touchPoints = [{ x: x + width / 2, y: y + height / 2 }]
  await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints })
  await expect(itemOf(teacher, 'wolf 0')).toBeVisible()
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
  await itemOf(teacher, 'wolf 0').tap()
  await itemOf(teacher, 'Inspect wolf 0').tap()
  await expect(monitorOf(teacher, 'wolf 0').getByRole('img', { name: 'Close-up' })).toBeInViewport()
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport!.width)
})
