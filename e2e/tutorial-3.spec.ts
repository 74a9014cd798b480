import { readModel } from '@bale/model'
import { Author } from './support/author.ts'
import { expect, test } from './support/test.ts'

test('Tutorial 3: a model from nothing', async ({ school }) => {
  const author = await Author.ofNewModel(school)
  const { page } = author
  let declarations = ''
  const procedures: Record<string, string> = {}

  /** Adds or rewrites procedures, by name. */
  function write(bodies: Record<string, string>): Promise<void> {
    const texts = Object.entries(Object.assign(procedures, bodies)).map(([name, body]) => `to ${name}\n  ${body}\nend`)
    return author.writeCode([declarations, ...texts].join('\n\n'))
  }

  async function setUpAndRun(ticks: number): Promise<void> {
    await author.press('setup')
    await author.expectReport('ticks', '0')
    await author.start('go')
    await expect.poll(() => author.ticks()).toBeGreaterThanOrEqual(ticks)
    await author.stop('go')
  }

  await test.step('the setup button comes before its procedure', async () => {
    await author.editing(async () => {
      await author.add('Button', { Commands: 'setup' })
      await expect(author.frame('Button setup')).toHaveAttribute('title', 'Nothing named SETUP has been defined.')
    })
    await author.press('setup')
    await expect(page.getByRole('alert')).toContainText('Nothing named SETUP has been defined.')
    await author.press('Dismiss')
    await write({ setup: 'clear-all create-turtles 100 [ setxy random-xcor random-ycor ] reset-ticks' })
  })

  await test.step('tick-based updates and the go button', async () => {
    await author.choose('View', 'Update on ticks')
    await author.editing(() =>
      author.add('Button', { Commands: 'go', Forever: true, 'Disable until ticks start': true }),
    )
    await write({ go: 'move-turtles tick' })
    await expect(page.getByRole('alert')).toContainText('Nothing named MOVE-TURTLES has been defined.')
    await write({ 'move-turtles': 'ask turtles [ right random 360 forward 1 ]' })
    await expect(page.getByRole('alert')).toBeHidden()
    await expect(author.button('go')).toBeDisabled()
    await setUpAndRun(2)
  })

  await test.step('commands, and an edit that keeps the world', async () => {
    await author.control('Who runs the command').selectOption('turtle')
    await author.type('set color red pen-down')
    await author.control('Who runs the command').selectOption('observer')
    await author.start('go')
    await write({ 'move-turtles': 'ask turtles [ right random 45 forward 1 ]' })
    await author.stop('go')
    await author.expectReport('count turtles with [ color = red and pen-mode = "down" ]', '100')
  })

  await test.step('patches and turtle variables', async () => {
    declarations = 'turtles-own [energy]'
    await write({
      setup: 'clear-all setup-patches setup-turtles reset-ticks',
      'setup-patches': 'ask patches [ set pcolor green ]',
      'setup-turtles': 'create-turtles 100 ask turtles [ setxy random-xcor random-ycor ]',
      go: 'move-turtles eat-grass tick',
      'eat-grass': 'ask turtles [ if pcolor = green [ set pcolor black set energy energy + 10 ] ]',
      'move-turtles': 'ask turtles [ right random 360 forward 1 set energy energy - 1 ]',
    })
    await setUpAndRun(2)
    await author.expectReport(
      'sum [ energy ] of turtles + 100 * ticks - 10 * count patches with [ pcolor = black ]',
      '0',
    )
  })

  await test.step('monitors, a switch and labels', async () => {
    await author.editing(async () => {
      await author.add('Monitor', { Reporter: 'count turtles' })
      await author.add('Monitor', { Reporter: 'count patches with [pcolor = green]', 'Display name': 'green patches' })
      await author.add('Switch', { 'Global variable': 'show-energy?' })
    })
    await expect(author.monitor('count turtles')).toHaveText('100')
    await expect(author.monitor('green patches')).toHaveText(await author.report('count patches with [pcolor = green]'))
    await author.type('inspect turtle 0')
    await expect(author.agentField('turtle 0', 'energy')).toHaveValue(await author.report('[ energy ] of turtle 0'))
    await author.press('Close monitor')
    const labels = 'ifelse show-energy? [ set label energy ] [ set label "" ]'
    await write({
      'eat-grass': `ask turtles [ if pcolor = green [ set pcolor black set energy energy + 10 ] ${labels} ]`,
    })
    await author.control('show-energy?').check()
    await setUpAndRun(1)
    await author.expectReport('all? turtles [ label = energy ]', 'true')
  })

  await test.step('more procedures, a plot and the tick counter', async () => {
    await write({
      go: 'if ticks >= 500 [ stop ] move-turtles eat-grass check-death reproduce regrow-grass tick',
      reproduce: 'ask turtles [ if energy > 50 [ set energy energy - 50 hatch 1 [ set energy 50 ] ] ]',
      'check-death': 'ask turtles [ if energy <= 0 [ die ] ]',
      'regrow-grass': 'ask patches [ if random 100 < 3 [ set pcolor green ] ]',
    })
    await author.editing(async () => {
      await author.choose('Add', 'Plot')
      await author.fill({ Name: 'Totals', 'X axis label': 'time', 'Y axis label': 'totals', 'Pen name': 'turtles' })
      await author.press('Add pen')
      const grass = { 'Pen name': 'grass', 'Pen update commands': 'plot count patches with [pcolor = green]' }
      await author.fill(grass, page.getByRole('group', { name: 'Pen 2' }))
      await author.confirm({ 'Show legend': true })
    })
    await author.control('Speed').fill('1')
    await author.press('setup')
    await author.press('go')
    await expect(author.tickCounter).toHaveText('500')
    await expect(author.button('go')).toHaveAttribute('aria-pressed', 'false')
    const [turtles, grass] = [
      await author.report('count turtles'),
      await author.report('count patches with [pcolor = green]'),
    ]
    await expect(author.plot('Totals')).toHaveAccessibleName(
      `turtles: 501 points, ending at x 500, y ${turtles}; grass: 501 points, ending at x 500, y ${grass}`,
    )
  })

  await test.step('sliders', async () => {
    await author.editing(async () => {
      await author.add('Slider', { 'Global variable': 'number', Minimum: '1', Maximum: '300' })
      await author.add('Slider', { 'Global variable': 'energy-from-grass', Value: '10' })
      await author.add('Slider', { 'Global variable': 'birth-energy' })
    })
    await write({
      'setup-turtles': 'create-turtles number [ setxy random-xcor random-ycor ]',
      'eat-grass': procedures['eat-grass'].replace('+ 10', '+ energy-from-grass'),
      reproduce: procedures.reproduce.replaceAll('50', 'birth-energy'),
    })
    await author.control('number').fill('250')
    await author.press('setup')
    await expect(author.monitor('count turtles')).toHaveText('250')
  })

  await test.step('the saved model runs again', async () => {
    const file = await author.download('Download as .nlogo')
    expect(readModel(file.text).widgets[0]).toMatchObject({ type: 'view', updateMode: 'ticks' })
    const again = await school.host(file, page)
    expect(await again.report('(list number show-energy? ticks)', 'setup repeat 3 [ go ]')).toBe('[250 true 3]')
  })
})
