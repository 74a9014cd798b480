import type { Locator } from '@playwright/test'
import { hasLibrary } from './support/bale.ts'
import { chooser, modelFile, slider } from './support/models.ts'
import { Visitor } from './support/site.ts'
import { expect, test } from './support/test.ts'

async function vary(visitor: Visitor, variable: string, values: Record<string, string> = {}) {
  await visitor.press('Add a variable')
  await visitor.page.getByRole('button', { name: new RegExp(`^${variable} `) }).click()
  const row = visitor.page.getByRole('group', { name: variable })
  for (const [label, value] of Object.entries(values)) await row.getByLabel(label, { exact: true }).fill(value)
}

/** Typing over coloured text makes Chromium try an inline style, which the page's policy reports. */
async function setMetric(visitor: Visitor, code: string) {
  await visitor.control('Metric 1').clear()
  await visitor.fill({ 'Metric 1': code })
}

function rowsOf(visitor: Visitor, table: string | RegExp): Locator {
  return visitor.page.getByRole('table', { name: table }).locator('tbody tr')
}

test('an experiment on Fire is defined, queued, charted, downloaded and replayed', async ({ school }) => {
  test.skip(!hasLibrary, 'Needs the models library.')
  const ada = await Visitor.withAccount(school, 'Ada')
  await ada.page.goto('/library?folder=Sample Models/Earth Science')
  await ada.follow('Fire')
  await ada.openTab('Experiments')
  await ada.follow('New experiment')

  await ada.fill({ Name: 'Tipping point', Repetitions: '2', 'Time limit': '30' })
  await vary(ada, 'density', { From: '55', To: '65', Step: '5' })
  await expect(ada.page.getByText('6 runs', { exact: true })).toBeVisible()
  await setMetric(ada, 'burnt-trees')
  await expect(ada.page.getByText('Nothing named BURNT-TREES has been defined')).toBeVisible()
  await setMetric(ada, 'burned-trees')
  await ada.page.reload()
  await expect(ada.control('Metric 1')).toHaveText('burned-trees')
  await ada.inspect('editor')
  await ada.press('Queue it')

  await expect(ada.title).toHaveText('Tipping point')
  await ada.page.getByText('The chart’s numbers').click()
  const firstStep = rowsOf(ada, 'Figures of burned-trees').first()
  await expect(firstStep.getByRole('cell').first()).toHaveText('6')
  await expect(ada.page.getByText('Finished', { exact: true })).toBeVisible()
  await ada.page.getByText('The chart’s numbers').click()
  await ada.control('A line for each').selectOption('density')
  await expect(ada.page.getByRole('figure').locator('.recharts-line-curve')).toHaveCount(3)
  await ada.inspect('experiment')
  await ada.control('Shown').selectOption('Against one variable')
  await expect(ada.page.getByRole('figure').locator('.recharts-line-dot')).toHaveCount(3)

  const [density, steps, burned] = await rowsOf(ada, 'Runs').nth(3).getByRole('cell').allTextContents()
  expect([density, steps]).toEqual(['60', '30'])
  expect(Number(burned)).toBeGreaterThan(0)
  await ada.press('Download')
  const table = String(await ada.download(/^Table/))
  expect(table).toContain('"[run number]","density","[step]","burned-trees"')
  expect(table).toContain(`"4","60","30","${burned}"`)

  await ada.press('Run 4')
  await ada.press('Replay this run')
  const room = await school.consoleOn(ada.page)
  await expect(room.commandOutput).toContainText('Run 4 gave the same results')
  expect(await room.report('burned-trees')).toBe(burned)
})

test('a sweep is saved in its model, mapped, retried and shared', { tag: '@long' }, async ({ school }) => {
  const code = 'to setup if width = 2 and kind = "odd" [ error "Too wide" ] end\nto go end'
  const widgets = [slider('width', '10', 1), chooser('kind', ['even', 'odd'])]
  const ada = await Visitor.withAccount(school, 'Ada', { colorScheme: 'dark' })
  const model = await ada.publish(modelFile({ code, widgets }), { title: 'Widths' })
  await ada.page.goto(`${model}/experiments`)
  await ada.follow('New experiment')
  await ada.fill({ Name: 'Grid', 'Time limit': '1' })
  await setMetric(ada, 'width * length kind')
  await vary(ada, 'width', { From: '1', To: '3', Step: '-1' })
  await expect(ada.page.getByText('never gets from 1 to 3')).toBeVisible()
  await expect(ada.button('Queue it')).toBeDisabled()
  await ada.fill({ Step: '1' })
  await vary(ada, 'kind', { 'Values, with spaces between': '"even" "strange"' })
  await expect(ada.page.getByText('The variable kind cannot be "strange"')).toBeVisible()
  await ada.fill({ 'Values, with spaces between': '"even" "odd"' })
  await ada.press('Save to the model')
  await ada.confirm('Save')
  await ada.follow('Widths, version 2')
  await ada.follow('Grid')
  await ada.press('Queue it')

  await expect(ada.page.getByText('6 of 6 runs')).toBeVisible()
  await ada.control('Shown').selectOption('Heat map over two')
  const cells = rowsOf(ada, /^Mean of/).getByRole('cell')
  await expect(cells).toHaveText(['3', '', '9', '4', '8', '12'])
  await ada.control('Only the failed runs').click()
  await expect(rowsOf(ada, 'Runs')).toHaveText([/Run 4.*Failed/])
  await ada.inspect('heat-map')
  await ada.press('Run 4')
  await expect(ada.dialog).toContainText('Setup commands, at step 0: Too wide')
  await ada.inspect('run')
  await ada.confirm('Close')
  const [retried] = await Promise.all([ada.page.waitForResponse(/retry$/), ada.press('Retry 1 failed run')])
  expect(await retried.json()).toMatchObject({ failedCount: 0 })
  await expect(ada.page.getByText('6 of 6 runs')).toBeVisible()

  const guest = await Visitor.arrive(school)
  await guest.page.goto(ada.page.url())
  await expect(guest.title).toHaveText('No such experiment')
  await ada.press('Share on the model’s page')
  await expect(ada.button('Stop sharing')).toBeVisible()
  await guest.page.goto(`${model}/experiments`)
  await expect(guest.items('Experiments')).toHaveText([/Grid.*Shared/])
  await guest.inspect('model-experiments')
})

test(
  'a long experiment shows its time left, and is paused, resumed, cancelled and deleted',
  { tag: '@long' },
  async ({ school }) => {
    const ada = await Visitor.withAccount(school, 'Ada')
    const model = await ada.publish(modelFile({ code: 'to go wait 0.1 end' }), { title: 'Slow' })
    const experiment = { name: 'Endless', go: 'go', timeLimit: 1, repetitions: 6_000_000, metrics: ['random 10'] }
    await ada.page.request.post('/api/experiments', { data: { modelId: model.split('/').at(-1), experiment } })
    await ada.page.goto('/experiments')
    await expect(ada.items('Experiments')).toHaveText([/Endless.*of 6,000,000 runs.*about .* left/])
    await ada.inspect('my-experiments')

    await ada.follow('Endless')
    await ada.page.getByText('The chart’s numbers').click()
    const charted = rowsOf(ada, 'Figures of random 10').first().getByRole('cell').first()
    await expect(charted).not.toHaveText(await charted.innerText())
    await ada.press('Pause')
    await expect(ada.page.getByText('Paused', { exact: true })).toBeVisible()
    await ada.press('Download so far')
    expect(String(await ada.download(/^Tidy CSV/))).toContain('random 10')
    await ada.press('Resume')
    await expect(ada.button('Pause')).toBeVisible()
    await ada.press('Cancel')
    await expect(ada.page.getByText('Cancelled', { exact: true })).toBeVisible()
    await ada.press('Delete')
    await ada.confirm('Delete for good')
    await expect(ada.page.getByText('No experiments yet')).toBeVisible()
  },
)
