import { readModel } from '@bale/model'
import type { Locator } from '@playwright/test'
import { Author, type Fields } from './support/author.ts'
import { expect, PHONE, test } from './support/test.ts'

/** An element, by its title; or a place, in pixels from the corner of the diagram. */
type Target = string | [x: number, y: number]

class Modeler extends Author {
  get canvas(): Locator {
    return this.page.getByRole('application', { name: 'Stocks and flows' })
  }

  get problems(): Locator {
    return this.page.getByRole('list', { name: 'Problems in the diagram' }).getByRole('listitem')
  }

  element(title: string): Locator {
    return this.canvas.getByRole('button', { name: title, exact: true })
  }

  async pointOf(target: Target): Promise<[number, number]> {
    const isPlace = typeof target !== 'string'
    const { x, y, width, height } = (await (
      isPlace ? this.canvas : this.element(target).locator('.halo')
    ).boundingBox())!
    return isPlace ? [x + target[0], y + target[1]] : [x + width / 2, y + height / 2]
  }

  /** Uses a button of the toolbar, with a click or with a drag. */
  async draw(kind: string, from: Target, to?: Target): Promise<void> {
    await this.press(kind)
    if (to) await this.dragBetween(await this.pointOf(from), await this.pointOf(to))
    else await this.page.mouse.click(...(await this.pointOf(from)))
  }

  async edit(title: string, fields: Fields): Promise<void> {
    await this.page.mouse.dblclick(...(await this.pointOf(title)))
    await this.confirm(fields)
  }

  async variable(name: string, value: string, place: Target): Promise<void> {
    await this.draw('Variable', place)
    await this.edit('Variable without a name', { Name: name, Expression: value })
  }

  async flow(name: string, expression: string, from: Target, to: Target): Promise<void> {
    await this.draw('Flow', from, to)
    await this.edit('Flow without a name', { Name: name, Expression: expression })
  }
}

/** The tutorial's equations, stepped here without the engine. */
function populationsAfter(steps: number): [sheep: number, wolves: number] {
  let [sheep, wolves] = [100, 30]
  for (let step = 0; step < steps; step++) {
    ;[sheep, wolves] = [
      sheep + 0.04 * sheep * 0.01 - sheep * 3e-4 * wolves * 0.01,
      wolves + wolves * 0.8 * 3e-4 * sheep * 0.01 - wolves * 0.15 * 0.01,
    ]
  }
  return [sheep, wolves]
}

test('the System Dynamics tutorial, from an empty diagram to a reopened file', { tag: '@long' }, async ({ school }) => {
  const { page } = await Author.ofNewModel(school)
  const modeler = new Modeler(page)

  await test.step('sheep reproduction', async () => {
    await expect(page.getByRole('tab', { name: 'Diagram' })).toBeHidden()
    await modeler.choose('Tools', 'System Dynamics Modeler')
    await modeler.draw('Stock', [300, 70])
    await expect(modeler.problems).toHaveText(['Stock without a name It needs a name and an initial value.'])
    await modeler.edit('Stock without a name', {
      Name: 'sheep',
      'Initial value': '100',
      'Allow negative values': false,
    })
    await modeler.flow('sheep-births', '1', [60, 70], 'Stock sheep')
    await modeler.draw('Link', 'Stock sheep', 'Flow sheep-births')
    await modeler.variable('sheep-birth-rate', '0.04', [90, 150])
    await modeler.draw('Link', 'Variable sheep-birth-rate', 'Flow sheep-births')
    await expect(modeler.element('Link from sheep-birth-rate to sheep-births')).toBeVisible()
  })

  await test.step('a mistake is shown on its element, and leads back there from the interface', async () => {
    await modeler.edit('Flow sheep-births', { Expression: 'sheep-birth-rate * shep' })
    await expect(modeler.element('Flow sheep-births')).toHaveAccessibleDescription(
      'Nothing named SHEP has been defined.',
    )
    await modeler.openTab('Interface')
    await expect(page.getByRole('alert')).toContainText('In the flow "sheep-births" of the diagram: Nothing named SHEP')
    await modeler.press('Show the diagram')
    await modeler.problems.getByRole('button', { name: 'Flow sheep-births' }).click()
    await modeler.confirm({ Expression: 'sheep-birth-rate * sheep' })
    await expect(modeler.problems).toHaveCount(0)
    await modeler.press('Show the generated code')
    await expect(page.getByRole('region', { name: 'Generated code' })).toContainText(
      'report (sheep-birth-rate * sheep) * dt',
    )
  })

  await test.step('NetLogo integration', async () => {
    await modeler.writeCode(
      'to setup ca system-dynamics-setup end\nto go system-dynamics-go system-dynamics-do-plot end',
    )
    await modeler.editing(async () => {
      await modeler.add('Button', { Commands: 'setup' })
      await modeler.add('Button', { Commands: 'go', Forever: true })
      await modeler.add('Monitor', { Reporter: 'sheep' })
      await modeler.choose('Add', 'Plot')
      await modeler.fill({ Name: 'populations', 'Pen name': 'sheep', 'Pen update commands': '' })
      await modeler.press('Add pen')
      await modeler.fill({ 'Pen name': 'wolves' }, page.getByRole('group', { name: 'Pen 2' }))
      await modeler.confirm()
    })
    await modeler.press('setup')
    await expect(modeler.monitor('sheep')).toHaveText('100')
    await modeler.run('go go')
    await expect(modeler.monitor('sheep')).toHaveText('108.16')
  })

  await test.step('wolf predation', async () => {
    await modeler.openTab('Diagram')
    await modeler.draw('Stock', [300, 310])
    await modeler.edit('Stock without a name', {
      Name: 'wolves',
      'Initial value': '30',
      'Allow negative values': false,
    })
    await modeler.variable('predation-rate', '3.0E-4', [300, 180])
    await modeler.variable('predator-efficiency', '.8', [90, 225])
    await modeler.variable('wolf-death-rate', '0.15', [540, 215])
    await modeler.flow('sheep-deaths', 'sheep * predation-rate * wolves', 'Stock sheep', [540, 70])
    await modeler.flow(
      'wolf-births',
      'wolves * predator-efficiency * predation-rate * sheep',
      [60, 310],
      'Stock wolves',
    )
    await modeler.flow('wolf-deaths', 'wolves * wolf-death-rate', 'Stock wolves', [540, 310])
    await modeler.draw('Link', 'Stock wolves', 'Flow sheep-deaths')
    await modeler.press('dt = 1')
    await modeler.confirm({ dt: '0.01' })
    await expect(modeler.problems).toHaveCount(0)
  })

  await test.step('the diagram is edited while the plot runs beside it', async () => {
    await modeler.press('Show the interface too')
    await modeler.settled()
    await modeler.press('setup')
    await modeler.start('go')
    await modeler.drag(modeler.element('Stock wolves'), 0, -15)
    await modeler.settled()
    const before = await modeler.plot('populations').getAttribute('aria-label')
    await expect(modeler.plot('populations')).not.toHaveAttribute('aria-label', before!)
    await modeler.stop('go')
  })

  await test.step('the saved model draws the same curves', async () => {
    async function curves(): Promise<string> {
      await modeler.run('setup')
      const values = await modeler.report(
        'points',
        'let points [] repeat 300 [ go set points lput list sheep wolves points ]',
      )
      await expect(modeler.plot('populations')).toHaveAccessibleName(/^sheep: 300 points.*; wolves: 300 points/)
      return `${values} ${await modeler.plot('populations').getAttribute('aria-label')}`
    }
    const drawn = await curves()
    expect(drawn).toContain(`[${populationsAfter(300).join(' ')}]]`)
    const file = await modeler.download('Download as .nlogo')
    expect(readModel(file.text).systemDynamics!.figures).toHaveLength(17)

    await school.host(file, page)
    expect(await curves()).toBe(drawn)
    await modeler.openTab('Diagram')
    await expect(modeler.element('Link from wolves to sheep-deaths')).toBeVisible()

    const spoiled = file.text.replace('wolves * wolf-death-rate', 'wolves * rate')
    await school.upload({ ...file, buffer: Buffer.from(spoiled) }, page)
    await expect(page.getByRole('alert')).toContainText('flow "wolf-deaths" of the diagram, line 1, column 10.')
    await expect(page.locator('mark')).toHaveText('rate')
  })
})

test('a diagram is built by keyboard, and by touch on a phone', async ({ school }) => {
  const { page } = await Author.ofNewModel(school, await school.newPage(PHONE))
  const modeler = new Modeler(page)
  await modeler.choose('Tools', 'System Dynamics Modeler')

  await modeler.button('Stock').press('Enter')
  await modeler.fill({ Name: 'count', 'Initial value': '8' })
  await page.keyboard.press('Enter')
  await expect(modeler.dialog.getByRole('alert')).toHaveText('count is already a primitive.')
  await modeler.confirm({ Name: 'tank' })
  await modeler.button('Flow').press('Enter')
  await modeler.confirm({ Name: 'leak', Expression: 'tank / 2', From: ['tank'] })
  await modeler.button('Link').press('Enter')
  await modeler.element('Stock tank').press('Enter')
  await modeler.element('Flow leak').press('Enter')
  await modeler.element('Stock tank').press('Delete')
  await expect(modeler.problems).toHaveText(['Flow leak Nothing named TANK has been defined.'])
  await page.keyboard.press('ControlOrMeta+z')
  await expect(modeler.element('Link from tank to leak')).toBeVisible()

  await modeler.button('Flow').tap()
  await page.touchscreen.tap(...(await modeler.pointOf([50, 200])))
  await page.touchscreen.tap(...(await modeler.pointOf('Stock tank')))
  await modeler.button('Edit').tap()
  await modeler.confirm({ Name: 'rain', Expression: '1' })
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport!.width)
  await modeler.settled()
  expect(await modeler.report('tank', 'system-dynamics-setup system-dynamics-go')).toBe('5')
})
