import { Author } from './support/author.ts'
import { hasLibrary } from './support/bale.ts'
import { expect, test } from './support/test.ts'

test.skip(!hasLibrary, 'It needs the Models Library.')

test(
  'Tutorial 1: running Wolf Sheep Predation, and changing its settings and its world',
  { tag: '@long' },
  async ({ school }) => {
    const author = await Author.ofLibraryModel(school, 'Wolf Sheep Predation')
    const { page } = author
    const viewWidth = async (): Promise<number> => (await author.view.boundingBox())!.width

    async function runFor(ticks: number): Promise<void> {
      await author.press('setup')
      await author.expectReport('ticks', '0')
      await author.start('go')
      await expect.poll(() => author.ticks()).toBeGreaterThanOrEqual(ticks)
      await author.stop('go')
    }

    await test.step('zoom, buttons', async () => {
      await author.choose('View', 'Actual size')
      await expect.poll(viewWidth).toBeCloseTo(510, -1)
      await author.choose('View', 'Zoom in')
      await page.keyboard.press('Escape')
      await expect.poll(viewWidth).toBeCloseTo(510 * 1.25, -1)
      await author.choose('View', 'Actual size')
      expect(await author.colorsAt([[0.5, 0.5]])).toEqual(['0 0 0'])
      await author.press('setup')
      await expect(author.monitor('sheep')).toHaveText('100')
      await runFor(3)
    })

    // Since the manual was written, a chooser has taken the place of the model's grass? switch.
    await test.step('sliders, switches and the Info tab', async () => {
      await author.control('model-version').selectOption('sheep-wolves')
      await author.control('show-energy?').check()
      await author.openTab('Info')
      await expect(page.getByRole('tabpanel', { name: 'Info' })).toContainText('INITIAL-NUMBER-SHEEP')
      await author.openTab('Interface')
      for (const [slider, value] of [
        ['initial-number-sheep', '80'],
        ['initial-number-wolves', '20'],
        ['sheep-reproduce', '10'],
      ]) {
        await author.control(slider).fill(value)
      }
      await author.press('setup')
      await author.expectReport(
        '(list count sheep count wolves sheep-reproduce show-energy? model-version)',
        '[80 20 10 true sheep-wolves]',
      )
      await runFor(10)
    })

    await test.step('plots and monitors', async () => {
      const sheep = await author.report('count sheep')
      await expect(author.monitor('sheep')).toHaveText(sheep)
      const { name, text } = await author.download('Export', 'Plot “populations”')
      expect(name).toBe('Wolf Sheep Predation populations.csv')
      expect(text.trim().split('\n').at(-1)).toContain(`"${await author.ticks()}","${sheep}"`)
    })

    await test.step('speed and view updates', async () => {
      for (const speed of ['-0.5', '0.5', '0']) await author.control('Speed').fill(speed)
      await author.choose('View', 'View updates')
      await author.run('')
      const frozen = await author.picture()
      await runFor(20)
      await expect(author.monitor('sheep')).toHaveText(await author.report('count sheep'))
      expect(await author.picture()).toBe(frozen)
      await author.choose('View', 'View updates')
      await expect.poll(() => author.picture()).not.toBe(frozen)
    })

    await test.step('dragging the view changes only its patch size', async () => {
      await author.choose('View', 'World settings…')
      await expect(author.control('Patch size')).toHaveValue('10')
      await author.press('Cancel')
      await author.editing(async () => {
        const { x, y, width } = (await author.frame('View').boundingBox())!
        await author.dragBetween([x + width + 15, y + 40], [x + width - 40, y + 80])
        await expect(author.frame('View')).toHaveAttribute('aria-pressed', 'true')
        await author.dragBetween([x + width, y], [x + width - 100, y])
      })
      await author.expectReport('(list (patch-size < 9) max-pxcor max-pycor any? sheep)', '[true 25 25 true]')
    })

    await test.step('world settings', async () => {
      await author.choose('View', 'World settings…')
      await author.fill({ 'max-pxcor': '30', 'max-pycor': '10' })
      await expect(author.control('min-pxcor')).toHaveValue('-30')
      await expect(author.control('min-pycor')).toHaveValue('-10')
      await author.confirm()
      await author.settled()
      await author.press('setup')
      await author.expectReport('(list world-width world-height count sheep)', '[61 21 80]')
      await author.choose('View', 'World settings…')
      await author.confirm({ 'Patch size': '20' })
      await expect.poll(viewWidth).toBeGreaterThan(60 * 20)
      await author.expectReport('(list world-width patch-size count sheep)', '[61 20 80]')
    })
  },
)
