import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { ROOT, type RunningBale } from './support/bale.ts'
import { modelFile } from './support/models.ts'
import { PASSWORD, Visitor } from './support/site.ts'
import { expect, test } from './support/test.ts'

async function runAdmin({ databaseUrl }: RunningBale, ...args: string[]) {
  const options = { env: { ...process.env, DATABASE_URL: databaseUrl } }
  return (await promisify(execFile)(process.execPath, [join(ROOT, 'bin/bale.js'), 'admin', ...args], options)).stdout
}

test('an account is edited, used by a script, reset, exported and deleted', async ({ school, bale }) => {
  const ada = await Visitor.withAccount(school, 'Ada')
  await ada.page.goto('/account')
  await ada.fill({ Name: 'Ada L', 'About you': 'I teach biology.' })
  await ada.press('Save profile')
  await ada.fill({ 'Current password': 'not this one', 'New password': 'another one' })
  await ada.press('Change password')
  await expect(ada.page.getByRole('alert')).toHaveText('That is not your password.')
  await ada.fill({ 'Current password': PASSWORD })
  await ada.press('Change password')
  await expect(ada.page.getByText('Your password is changed.')).toBeVisible()

  await ada.press('New token')
  await ada.fill({ 'What is it for?': 'R scripts' })
  await ada.confirm('Create token')
  const headers = { authorization: `Bearer ${await ada.control('New token').getByRole('code').innerText()}` }
  const statusOfScript = async () => (await fetch(`${school.url}/api/groups`, { headers })).status
  expect(await statusOfScript()).toBe(200)
  await ada.inspect('account')
  await ada.press('Revoke')
  await ada.confirm('Revoke token')
  expect(await statusOfScript()).toBe(401)
  expect((await ada.download('Export my data')).toString('latin1', 0, 2)).toBe('PK')

  await ada.follow('See your profile')
  await expect(ada.page.getByText('I teach biology.')).toBeVisible()
  await ada.inspect('profile')
  await ada.press('Account: Ada L')
  await ada.press('Sign out')
  await ada.follow('Sign in')
  await ada.fill({ 'E-mail': ada.email, Password: PASSWORD })
  await ada.press('Sign in')
  await expect(ada.page.getByRole('alert')).toContainText('is wrong')
  await ada.follow('Forgot your password?')
  await expect(ada.page.getByText('This server sends no mail.')).toBeVisible()
  await ada.page.goto((await runAdmin(bale, 'reset-password', ada.email, '--public-url', school.url)).trim())
  await ada.fill({ 'New password': 'a third one' })
  await ada.press('Set password and sign in')
  await expect(ada.title).toHaveText('Modeling Commons')

  await ada.page.goto(`/sign-in?next=${encodeURIComponent('//localhost/elsewhere')}`)
  await expect(ada.page).toHaveURL('/models')
  await ada.page.goto('/account')
  await ada.press('Delete my account')
  await ada.fill({ 'Your password': 'a third one' })
  await ada.confirm('Delete for good')
  await expect(ada.link('Sign in')).toBeVisible()
})

test('an admin hides a comment and a model, and suspends their author', { tag: '@long' }, async ({ school, bale }) => {
  const [admin, bo] = await Promise.all(['Head', 'Bo'].map((name) => Visitor.withAccount(school, name)))
  await runAdmin(bale, 'grant', admin.email)
  const model = await bo.publish(modelFile({}), { title: 'Nonsense' })
  await bo.page.request.post(`/api${model}/comments`, { data: { text: 'Rude words' } })
  const guest = await Visitor.arrive(school)

  await admin.page.goto(`${model}/discussion`)
  await admin.press('Hide')
  await expect(admin.button('Show again')).toBeVisible()
  await guest.page.goto(`${model}/discussion`)
  await expect(guest.page.getByRole('article')).toContainText('This comment was hidden.')
  await admin.openTab('Settings')
  await admin.press('Hide this model')
  await expect(admin.button('Show it again')).toBeVisible()
  await guest.page.reload()
  await expect(guest.title).toHaveText('No such model')

  await admin.page.goto(`/admin?q=${bo.email}`)
  await admin.press('Suspend')
  await admin.confirm('Suspend account')
  await admin.inspect('admin')
  expect((await bo.page.request.get('/api/groups')).ok()).toBe(false)
  await admin.follow('See hidden models')
  await expect(admin.items('Models')).toHaveText([/Nonsense/])
})
