import { readModel } from '@bale/model'
import { expectAccessible } from './support/accessibility.ts'
import { Author } from './support/author.ts'
import { expect, PHONE, test } from './support/test.ts'

const CODE = `turtles-own [ user steps stride ]

to setup
  hubnet-reset
end

to go
  while [ hubnet-message-waiting? ] [
    hubnet-fetch-message
    ifelse hubnet-enter-message?
      [ create-turtles 1 [ set user hubnet-message-source  set stride 1  set heading 90 ] ]
      [ ask turtles with [ user = hubnet-message-source ] [ ifelse hubnet-exit-message? [ die ] [ obey hubnet-message-tag ] ] ]
  ]
  display
end

to obey [ command ]
  if command = "stride" [ set stride hubnet-message ]
  if command = "Step" [ forward stride  set steps steps + stride ]
  hubnet-send user "Steps" steps
end`

test('an activity is written from nothing, played on a phone, and saved to the Commons', async ({ school }) => {
  const author = await Author.ofNewModel(school)
  const { page } = author
  const missing = page.getByRole('list', { name: 'Missing tags' }).getByRole('listitem')
  await author.choose('File', 'Rename…')
  await author.fill({ Name: 'Long Walk' })
  await author.press('Rename')
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Long Walk')
  await author.writeCode(CODE)

  await author.editing(async () => {
    await author.add('Button', { Commands: 'setup' })
    await author.add('Button', { Commands: 'go', Forever: true })
    await author.press('Students’ screen')
    await expect(missing).toHaveText([/^stride is awaited in obey/, /^Step is awaited/, /^Steps is sent to in obey/])
    await author.choose('Add', 'View')
    await author.add('Button', { Tag: 'Step', 'Action key': 's' })
    await author.add('Slider', { Tag: 'stride', Minimum: '1', Maximum: '5', Value: '1' })
    await author.add('Monitor', { Tag: 'steps' })
    await expect(missing).toHaveText([/A widget has “steps”: tags must match exactly/])
    await expectAccessible(page)
    await author.frame('Monitor steps').dblclick()
    await author.confirm({ Tag: 'Steps' })
    await expect(missing).toHaveCount(0)
    await expect(page.getByRole('figure', { name: 'On a phone' }).getByText('Step', { exact: true })).toBeVisible()
  })

  await author.press('setup')
  await author.start('go')
  const ada = await school.join(author, 'Ada', await school.newPage(PHONE))
  await ada.control('stride').fill('3')
  await ada.press('Step')
  await expect(ada.monitor('Steps')).toHaveText('3')

  await test.step('the class gets a new button without rejoining', async () => {
    await author.choose('Tools', 'HubNet client editor')
    await author.editing(() => author.add('Button', { Tag: 'Home' }))
    await author.writeCode(CODE.replace('  hubnet-send', '  if command = "Home" [ home  set steps 0 ]\n  hubnet-send'))
    await ada.press('Step')
    await expect(ada.monitor('Steps')).toHaveText('6')
    await ada.press('Home')
    await expect(ada.monitor('Steps')).toHaveText('0')
    await expect(ada.control('stride')).toHaveValue('3')
  })

  await expect(page.getByText('Edited', { exact: true })).toBeVisible()
  await author.choose('File', 'Save to the Commons…')
  await author.press('Create an account')
  await author.fill({ Name: 'Walker', 'E-mail': `walker-${Date.now()}@example.org`, Password: 'a long walk home' })
  await author.press('Create account')
  await author.press('Save')
  const address = await page.getByRole('link', { name: 'Open its page' }).getAttribute('href')
  await author.press('Done')
  await expect(page.getByText('Edited', { exact: true })).toBeHidden()

  await page.goto(school.url + address)
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Long Walk')
  const id = address!.split('/').at(-1)
  const saved = readModel(await (await page.request.get(`${school.url}/api/models/${id}/versions/1/file`)).text())
  expect(saved.code).toContain('"Home"')
  expect(saved.clientWidgets.map(({ type }) => type)).toEqual(['view', 'button', 'slider', 'monitor', 'button'])
})
