import { hasLibrary } from './support/bale.ts'
import { button, modelFile, monitor, slider } from './support/models.ts'
import { expect, test } from './support/test.ts'

const CHILD = modelFile({
  widgets: [
    button('Add', 'create-turtles amount'),
    button('Grow', 'create-turtles 1', { forever: true }),
    slider('amount', '10', 3),
    monitor('Herd', 'count turtles'),
  ],
})

test('an interactive child model has a panel whose widgets work', async ({ school }) => {
  const teacher = await school.host(
    modelFile({ code: 'extensions [ ls ]', widgets: [monitor('Seen', '[ count turtles ] ls:of 0')] }),
  )
  const { page } = teacher
  const { origin, pathname, hash } = new URL(page.url())
  await fetch(`${origin}${pathname.replace('/host/', '/api/rooms/')}/files/Child.nlogo`, {
    method: 'PUT',
    headers: { authorization: `Bearer ${hash.slice(1)}`, 'content-type': 'application/octet-stream' },
    body: new Uint8Array(CHILD.buffer),
  })
  await teacher.run('ls:create-interactive-models 1 "Child.nlogo" ls:ask 0 [ create-turtles 2 ]')
  const panel = page.getByRole('region', { name: 'Child.nlogo' })
  const herd = panel.getByRole('status', { name: 'Herd' })
  await expect(herd).toHaveText('2')

  await panel.getByRole('slider', { name: 'amount' }).fill('4')
  await expect(panel.getByRole('slider', { name: 'amount' })).toHaveValue('4')
  await panel.getByRole('button', { name: 'Add' }).click()
  await expect(teacher.monitor('Seen')).toHaveText('6')

  await panel.getByRole('button', { name: 'Grow' }).click()
  await page.reload()
  await expect.poll(async () => Number(await herd.textContent())).toBeGreaterThan(8)
  await expect(panel.getByRole('button', { name: 'Grow' })).toHaveAttribute('aria-pressed', 'true')

  await panel.getByRole('button', { name: 'Hide Child.nlogo' }).click()
  await expect(panel).toBeHidden()
  await teacher.run('ls:show 0')
  await expect(herd).toBeVisible()
  await teacher.run('ls:reset')
  await expect(panel).toBeHidden()
})

for (const [folder, title, child] of [
  ['Code Examples/Extensions Examples/ls', 'Model Interactions Example', 'Climate Change.nlogo'],
  ['Sample Models/Biology/CRISPR', 'CRISPR Ecosystem LevelSpace', 'CRISPR Bacterium LevelSpace.nlogo'],
]) {
  test(`${title} finds its children in the library`, async ({ school }) => {
    test.skip(!hasLibrary, 'Needs the models library.')
    const page = await school.newPage()
    await page.goto(`${school.url}/library?folder=${folder}`)
    await page.getByRole('link', { name: title }).first().click()
    await page.getByRole('button', { name: /^Run/ }).first().click()
    const teacher = await school.consoleOn(page)
    await teacher.run('setup')
    await teacher.expectReport('ls:name-of first ls:models', child)
  })
}
