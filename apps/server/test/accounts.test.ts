import { api } from '@bale/protocol/api'
import { unzipSync } from 'fflate'
import { SMTPServer } from 'smtp-server'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { hashOf } from '../src/database/blobs.ts'
import { server } from './helpers.ts'
import { model } from './models.ts'
import { Client, groupOf, PASSWORD, signUp } from './support/client.ts'
import { sharedSite } from './support/site.ts'

const site = sharedSite()
const whoIs = async (client) => (await client.call(api.session)).user?.name
const signIn = (client, email, password = PASSWORD) => client.try(api.signIn, { body: { email, password } })

test('signing up, out and in', async () => {
  const browser = site.visitor()
  const body = { email: ' Grace@Example.org ', name: 'Grace', password: PASSWORD }
  const { status, headers } = await browser.try(api.signUp, { body })
  expect(status).toBe(201)
  expect(headers.get('set-cookie')).toMatch(/HttpOnly; SameSite=Lax/)
  const [stored] = await site.sql(`select * from users where email = 'grace@example.org'`)
  expect(stored.password_hash).toMatch(/^\$argon2id\$/)
  expect((await site.visitor().try(api.signUp, { body })).status).toBe(409)

  const copy = Object.assign(site.visitor(), { headers: browser.headers })
  expect(await whoIs(copy)).toBe('Grace')
  await browser.call(api.signOut)
  expect(await whoIs(copy)).toBeUndefined()

  const wrong = await signIn(browser, 'grace@example.org', 'another password')
  expect(wrong.status).toBe(401)
  expect((await signIn(browser, 'nobody@example.org')).body).toEqual(wrong.body)
  await signIn(browser, 'GRACE@example.org')
  expect(await whoIs(browser)).toBe('Grace')
})

test.each([
  [{ email: 'no address' }, 'email: Type an e-mail address'],
  [{ email: 'a@example.org\nBcc: b@example.org' }, 'email: Type an e-mail address'],
  [{ name: '  ' }, 'name: A name cannot be empty.'],
  [{ name: 'A\0' }, 'name: A name cannot hold a NUL'],
  [{ password: 'short' }, 'password: A password needs at least 8 characters.'],
])('signing up with %j is refused', async (fault, message) => {
  const body = { email: 'new@example.org', name: 'New', password: PASSWORD, ...fault }
  await expect(site.visitor().call(api.signUp, { body })).rejects.toThrow(`400 ${message}`)
})

test('a class signs up from one address, and one who guesses is stopped alone', async () => {
  const pupils = await Promise.all(Array.from({ length: 35 }, () => site.signUp()))
  const guesses = Array.from({ length: 14 }, () => signIn(site.visitor(), pupils[0].account.email, 'a guess'))
  const statuses = (await Promise.all(guesses)).map(({ status }) => status)
  expect(statuses).toContain(401)
  expect(statuses).toContain(429)
  expect((await signIn(site.visitor(), pupils[1].account.email)).status).toBe(200)
})

test('a new password signs the other browsers out, and a new address needs the password', async () => {
  const [ada, laptop] = [await site.signUp(), site.visitor()]
  await signIn(laptop, ada.account.email)
  const password = 'a new password'
  await expect(ada.call(api.changePassword, { body: { current: 'wrong', password } })).rejects.toThrow('403')
  await ada.call(api.changePassword, { body: { current: PASSWORD, password } })
  expect([await whoIs(ada), await whoIs(laptop)]).toEqual(['Ada', undefined])

  await expect(ada.call(api.updateAccount, { body: { email: 'moved@example.org' } })).rejects.toThrow('your password')
  await ada.call(api.updateAccount, { body: { email: 'moved@example.org', password, bio: 'Teacher', admin: true } })
  expect((await signIn(laptop, 'moved@example.org', password)).body).toMatchObject({ bio: 'Teacher', admin: false })
})

test('a token stands for its user until it is revoked or the account is suspended', async () => {
  const [ada, admin] = [await site.signUp(), await site.admin()]
  const { id, token } = await ada.call(api.createToken, { body: { name: 'R script' } })
  const script = Object.assign(site.visitor(), { headers: { authorization: `Bearer ${token}` } })
  expect(await whoIs(script)).toBe('Ada')
  expect(await ada.call(api.tokens)).toMatchObject([{ name: 'R script', lastUsedAt: expect.any(String) }])
  expect(JSON.stringify(await site.sql('select * from credentials'))).not.toContain(token)

  const suspend = (suspended) => admin.call(api.suspendAccount, { params: ada.account, body: { suspended } })
  await suspend(true)
  await expect(whoIs(script)).rejects.toThrow('401')
  expect(await whoIs(ada)).toBeUndefined()
  expect((await signIn(site.visitor(), ada.account.email)).body.message).toContain('suspended')
  await suspend(false)
  expect(await whoIs(script)).toBe('Ada')

  await ada.call(api.deleteToken, { params: { id } })
  await expect(whoIs(script)).rejects.toThrow('401 This API token is not valid')
})

test('a session that has run out is nobody', async () => {
  const ada = await site.signUp()
  await site.sql(`update credentials set expires_at = now() - interval '1 minute' where user_id = $1`, [ada.account.id])
  expect(await whoIs(ada)).toBeUndefined()
})

test('a reset link comes by mail and works once', async () => {
  const mails = []
  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    onData: (stream, _, done) => void text(stream).then((mail) => (mails.push(mail.replaceAll('=\r\n', '')), done())),
  })
  await new Promise((resolve) => smtp.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => smtp.close())
  const smtpUrl = `smtp://127.0.0.1:${smtp.server.address().port}`
  const { url } = await server({
    smtpUrl,
    mailFrom: 'bale@example.org',
    databaseUrl: site.databaseUrl,
    previewWorkers: 0,
  })
  const [ada, other] = [await signUp(url), new Client(url)]

  await other.call(api.requestPasswordReset, { body: { email: 'nobody@example.org' } })
  await other.call(api.requestPasswordReset, { body: { email: ada.account.email } })
  expect(mails).toEqual([expect.stringContaining(`To: ${ada.account.email}`)])
  const body = { token: new RegExp(`${url}/reset-password#(\\S+)`).exec(mails[0])[1], password: 'a new password' }
  await other.call(api.resetPassword, { body })
  expect([await whoIs(other), await whoIs(ada)]).toEqual(['Ada', undefined])
  await expect(other.call(api.resetPassword, { body })).rejects.toThrow('has been used')

  const withoutMail = site.visitor().call(api.requestPasswordReset, { body: { email: ada.account.email } })
  await expect(withoutMail).rejects.toThrow('sends no mail')
})

test.each([
  [{ origin: 'https://elsewhere.example' }, 403],
  [{ origin: 'null' }, 403],
  [{ 'sec-fetch-site': 'same-site' }, 403],
  [{ 'sec-fetch-site': 'same-origin' }, 201],
])('an upload with %j gets %i', async (headers, status) => {
  const form = { file: new File([model('')], 'A.nlogo') }
  expect((await (await site.signUp()).try(api.createModel, { form, headers })).status).toBe(status)
})

test('my data is exported whole, and deleted without harm to others', async () => {
  const [ada, bo] = [await site.signUp(), await site.signUp('Bo')]
  const [first, second] = [model('; forked'), model('; mine alone')]
  const id = await ada.upload(first, { files: [new File(['1,2'], 'data/a.csv')] })
  const fork = await bo.call(api.fork, { params: { id }, body: { title: 'Kept' } })
  await ada.call(api.createVersion, { params: { id }, form: { file: new File([second], 'Test.nlogo'), base: 1 } })
  const question = await ada.call(api.addComment, { params: fork, body: { text: 'Why?' } })
  await bo.call(api.addComment, { params: fork, body: { text: 'Because.', parentId: question.id } })
  await ada.call(api.recommend, { params: fork })
  const group = await groupOf(ada, bo)

  const zip = unzipSync(await ada.call(api.exportAccount))
  const read = (path) => Buffer.from(zip[path]).toString()
  expect([1, 2].map((n) => read(`models/${id}/version ${n}/Test.nlogo`))).toEqual([first, second])
  expect(read(`models/${id}/version 2/data/a.csv`)).toBe('1,2')
  expect(JSON.parse(read('account.json'))).toMatchObject({ account: ada.account, comments: [{ text: 'Why?' }] })
  expect(read('account.json')).not.toContain('argon2')

  await expect(ada.call(api.deleteAccount, { body: { password: 'wrong' } })).rejects.toThrow('403')
  await ada.call(api.deleteAccount, { body: { password: PASSWORD } })
  expect((await signIn(site.visitor(), ada.account.email)).status).toBe(401)
  expect((await bo.try(api.model, { params: { id } })).status).toBe(404)
  expect(await site.sql('select from blobs where hash = $1', [hashOf(second)])).toEqual([])
  expect(String(await bo.call(api.uploadedFile, { params: { ...fork, n: 1 } }))).toBe(first)
  expect(await bo.call(api.model, { params: fork })).toMatchObject({ parent: null, recommendations: 0 })
  expect(await bo.call(api.comments, { params: fork })).toMatchObject([
    { text: '', author: null, state: 'deleted' },
    { text: 'Because.', parentId: question.id },
  ])
  expect((await bo.call(api.group, { params: { id: group } })).role).toBe('admin')
})
