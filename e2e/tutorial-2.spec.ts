import { Author } from './support/author.ts'
import { hasLibrary } from './support/bale.ts'
import { expect, test } from './support/test.ts'

test.skip(!hasLibrary, 'It needs the Models Library.')

test('Tutorial 2: commanding the agents of Traffic Basic', { tag: '@long' }, async ({ school }) => {
  const author = await Author.ofLibraryModel(school, 'Traffic Basic')
  const { page } = author
  const prompt = author.control('Who runs the command')
  const colorsOf = (agents: string, variable = 'color'): string => `sort remove-duplicates [ ${variable} ] of ${agents}`

  async function tell(who: 'turtles' | 'patches', commands: string): Promise<void> {
    await prompt.selectOption({ label: `${who}>` })
    await author.type(commands)
    await prompt.selectOption({ label: 'observer>' })
  }

  async function enter(agent: string, field: string, text: string): Promise<void> {
    await author.agentField(agent, field).fill(text)
    await author.agentField(agent, field).press('Enter')
  }

  await test.step('running the model', async () => {
    await author.press('setup')
    await author.start('go')
    await expect.poll(() => author.ticks()).toBeGreaterThan(2)
    await author.stop('go')
    await author.openTab('Info')
    await expect(page.getByRole('tabpanel', { name: 'Info' })).toContainText('traffic jams')
    await author.openTab('Interface')
  })

  await test.step('the Command Center', async () => {
    await author.type('ask patches [set pcolor yellow]')
    await expect(author.commandOutput).toContainText('observer> ask patches [set pcolor yellow]')
    await author.expectReport(colorsOf('patches', 'pcolor'), '[45]')
    await author.expectReport(colorsOf('turtles'), '[15 105]')
    await author.type('ask turtles [set color brown]')
    await author.expectReport(colorsOf('turtles'), '[35]')
    await tell('turtles', 'set color pink')
    await prompt.selectOption({ label: 'turtles>' })
    await page.getByRole('textbox', { name: 'Command Center' }).press('Tab')
    await expect(prompt).toHaveValue('patch')
    await tell('patches', 'set pcolor white')
    await author.expectReport(`list ${colorsOf('turtles')} ${colorsOf('patches', 'pcolor')}`, '[[135] [9.9]]')
    await author.press('setup')
    await author.expectReport(colorsOf('patches', 'pcolor'), '[0 9.9]')
  })

  await test.step('colours', async () => {
    await tell('turtles', 'set color blue')
    await author.expectReport(colorsOf('turtles'), '[105]')
    await tell('patches', 'set color red')
    await expect(author.commandOutput).toContainText("ERROR: You can't use COLOR in a patch context")
    for (const [color, number] of [
      ['red', 15],
      ['red - 2', 13],
      ['red + 2', 17],
    ]) {
      await tell('patches', `set pcolor ${color}`)
      await author.expectReport(colorsOf('patches', 'pcolor'), `[${number}]`)
    }
  })

  await test.step('turtle monitors', async () => {
    await author.press('setup')
    await author.expectReport(colorsOf('turtles'), '[15 105]')
    const redCar = await author.report('sample-car')
    const name = redCar.slice(1, -1)
    const across = Number(await author.report('([ xcor ] of sample-car - min-pxcor + 0.5) / world-width'))
    const { width, height } = (await author.view.boundingBox())!
    await author.view.click({ button: 'right', position: { x: across * width, y: height / 2 } })
    for (const item of [name, `Inspect ${name}`]) await page.getByRole('menuitem', { name: item, exact: true }).click()
    await expect(author.agentField(name, 'color')).toHaveValue('15')
    await expect(author.agentField(name, 'shape')).toHaveValue('"car"')
    await author.run('reset-perspective')
    await author.agentMonitor(name).getByRole('slider', { name: 'Zoom' }).press('ArrowRight')
    await author.agentMonitor(name).getByRole('button', { name: 'Watch' }).click()
    await author.expectReport('subject', redCar)
    await author.press('Close monitor')

    await author.choose('Tools', 'Turtle monitor')
    await enter('Which turtle?', 'who', '0')
    await expect(author.agentMonitor('turtle 0')).toBeVisible()
    await author.press('Close monitor')
    await author.type('inspect turtle 0')
    await enter('turtle 0', 'Command for turtle 0', 'set color pink')
    await expect(author.agentField('turtle 0', 'color')).toHaveValue('135')
    await enter('turtle 0', 'color', 'green + 2')
    await author.expectReport('[ color ] of turtle 0', '57')
  })

  await test.step('single agents and patch monitors', async () => {
    await author.type('ask turtle 0 [set color blue]')
    await author.expectReport('[ color ] of turtle 0', '105')
    await author.type('ask patch 0 [set pcolor blue]')
    await expect(author.commandOutput).toContainText('ERROR: Expected a number here, rather than a list or block.')
    await author.type('inspect patch -19 0')
    await enter('patch -19 0', 'Command for patch -19 0', 'set pcolor blue')
    await expect(author.agentField('patch -19 0', 'pcolor')).toHaveValue('105')
    await author.type('ask patch -19 0 [set pcolor green]')
    await author.expectReport('[ pcolor ] of patch -19 0', '55')
  })
})
