import { api } from '@bale/protocol/api'
import { beforeAll, describe, expect, test } from 'vitest'
import { activity, model } from './models.ts'
import { groupOf } from './support/client.ts'
import { sharedSite } from './support/site.ts'

const site = sharedSite()
let ada, bo, visitor
beforeAll(async () => ([ada, bo, visitor] = [await site.signUp(), await site.signUp('Bo'), site.visitor()]))

describe('search', () => {
  let author
  beforeAll(async () => {
    author = await site.signUp('Émilie Quartz')
    await author.upload(model('to go if a <quokka-energy and b> 2 [ die ] end'), { title: 'In code' })
    await author.upload(model('').replace('*small*', 'quokkas grazing'), { title: 'In info' })
    await author.upload(activity, { title: 'Quokka Predation', tags: ['Marsupials'] })
    await author.upload(model(''), { title: 'In description', description: 'About one quokka.' })
  })

  test.each([
    [{ q: 'quokka' }, ['Quokka Predation', 'In description', 'In info', 'In code']],
    [{ q: 'quokka', perPage: 3, page: 2 }, ['In code']],
    [{ q: 'quokka', sort: 'title' }, ['In code', 'In description', 'In info', 'Quokka Predation']],
    [{ q: 'quokka', hubnet: true }, ['Quokka Predation']],
    [{ q: 'quokka predati' }, ['Quokka Predation']],
    [{ q: 'the QUOKKAS graze' }, ['In info']],
    [{ q: 'quokka-energy' }, ['In code']],
    [{ q: 'emilie info' }, ['In info']],
    [{ q: 'marsupial' }, ['Quokka Predation']],
    [{ tag: 'MARSUPIALS' }, ['Quokka Predation']],
    [{ q: `quokka:* & !'(predation | \\` }, ['Quokka Predation']],
    [{ q: '%' }, []],
    [{ folder: '%' }, []],
  ])('%j', async (query, titles) => expect(await visitor.titles(query)).toEqual(titles))

  test('by author, the last changed first, with a count of all pages', async () => {
    expect(await visitor.call(api.models, { query: { author: author.account.id, perPage: 1 } })).toMatchObject({
      total: 4,
      totalCapped: false,
      models: [{ title: 'In description', summary: 'About one quokka.' }],
    })
  })

  test('follows a new version, title, tag and name', async () => {
    const writer = await site.signUp('Oldname')
    const params = { id: await writer.upload(model('; oldcode'), { title: 'Oldtitle', tags: ['oldtag'] }) }
    await writer.call(api.createVersion, { params, form: { base: 1, file: new File([model('; newcode')], 'A.nlogo') } })
    await writer.call(api.updateModel, { params, body: { title: 'Newtitle' } })
    await bo.call(api.addTag, { params: { ...params, tag: 'newtag' } })
    await writer.call(api.removeTag, { params: { ...params, tag: 'oldtag' } })
    await writer.call(api.updateAccount, { body: { name: 'Newname' } })
    for (const part of ['code', 'title', 'tag', 'name']) {
      expect([await visitor.titles({ q: `old${part}` }), await visitor.titles({ q: `new${part}` })]).toEqual([
        [],
        ['Newtitle'],
      ])
    }
  })

  test('counts no further than a thousand, and still reaches every match', async () => {
    await site.sql(`insert into models (id, title, visibility, changeability, version, hubnet, info_summary, content_words)
      select 'many' || n, 'Many', 'private', 'private', 1, false, '', 'wombat' from generate_series(1, 1100) n`)
    await site.sql(`update models set owner_id = $1 where title = 'Many'`, [author.account.id])
    await site.sql(`insert into versions (model_id, number, message, file_name, size, model_hash, upload_name, upload_hash)
      select id, 1, '', '', 0, hash, '', hash from models, (select hash from blobs limit 1) blob where title = 'Many'`)
    const page = (n) => author.call(api.models, { query: { q: 'wombat', perPage: 100, page: n } })
    expect(await page(1)).toMatchObject({ total: 1000, totalCapped: true })
    expect(await page(11)).toMatchObject({ total: 1100, totalCapped: false, models: { length: 100 } })
  })
})

test('a private model leaves no trace in search, tags, counts, families or diffs', async () => {
  const admin = await site.admin()
  const root = { id: await ada.upload(model(''), { title: 'Open root' }) }
  const secret = await ada.call(api.fork, { params: root, body: { title: 'Secret numbat' } })
  const child = await ada.call(api.fork, { params: secret, body: { title: 'Open child' } })
  await ada.call(api.addTag, { params: { ...secret, tag: 'numbat' } })
  await ada.call(api.recommend, { params: secret })
  const groupId = await groupOf(ada)
  await ada.call(api.updateModel, { params: child, body: { groupId } })

  const allThatIsSeenBy = async (client) =>
    JSON.stringify([
      await client.call(api.tags),
      await client.call(api.tags, { query: { q: 'numb' } }),
      ...(await Promise.all(
        [{ q: 'numbat' }, { tag: 'numbat' }, { author: ada.account.id }, { recommendedBy: ada.account.id }, {}].map(
          (query) => client.call(api.models, { query }),
        ),
      )),
      ...(await Promise.all(
        [root, child].flatMap((params) =>
          [api.model, api.family, api.versions].map((route) => client.call(route, { params })),
        ),
      )),
      await client.try(api.diff, { params: { ...child, n: 1 }, query: { fromModel: secret.id, from: 1 } }),
    ])
  const trace = new RegExp(`numbat|${secret.id}`)
  expect(await allThatIsSeenBy(bo)).toMatch(trace)

  await ada.call(api.updateModel, { params: secret, body: { visibility: 'private' } })
  expect(await allThatIsSeenBy(ada)).toMatch(trace)
  for (const client of [visitor, bo, admin]) {
    expect(await allThatIsSeenBy(client)).not.toMatch(trace)
    expect((await client.call(api.models, { query: { q: 'numbat' } })).total).toBe(0)
    expect((await client.call(api.model, { params: root })).forks).toBe(0)
    expect((await client.call(api.model, { params: child })).group).toBeNull()
    expect(await client.titles({ group: groupId })).toEqual([])
    const refusalOf = async (id) => (await client.try(api.model, { params: { id } })).body
    expect(await refusalOf(secret.id)).toEqual(await refusalOf('none'))
  }
  const copy = await ada.call(api.fork, { params: secret, body: {} })
  expect((await ada.call(api.model, { params: copy })).visibility).toBe('private')
})

test('a group’s models are seen from joining to leaving', async () => {
  const params = { id: await groupOf(ada) }
  await ada.upload(model(''), { title: 'For 7b', visibility: 'group', groupId: params.id })
  const seen = () => bo.titles({ q: '7b' })
  await ada.call(api.invite, { params, body: { email: bo.account.email } })
  expect(await bo.call(api.group, { params })).toMatchObject({ role: 'invited', members: [] })
  expect(await seen()).toEqual([])
  await bo.call(api.joinGroup, { params, body: {} })
  expect(await seen()).toEqual(['For 7b'])

  const leave = (client) => client.call(api.removeMember, { params: { ...params, userId: client.account.id } })
  await expect(leave(ada)).rejects.toThrow('409 A group needs an admin')
  await leave(bo)
  expect(await seen()).toEqual([])

  const newLink = async () => (await ada.call(api.updateGroup, { params, body: { joinLink: true } })).joinToken
  const [old, token] = [await newLink(), await newLink()]
  await expect(bo.call(api.joinGroup, { params, body: { token: old } })).rejects.toThrow('no longer works')
  expect(await bo.call(api.joinGroup, { params, body: { token } })).toMatchObject({ role: 'member', joinToken: null })
  expect(await seen()).toEqual(['For 7b'])
  await ada.call(api.deleteGroup, { params })
  expect([await seen(), await ada.titles({ q: '7b' })]).toEqual([[], ['For 7b']])
})

test('a discussion keeps its shape as comments are changed, hidden and deleted', async () => {
  const admin = await site.admin()
  const id = await ada.upload(model(''))
  const say = async (client, text, parentId) =>
    (await client.call(api.addComment, { params: { id }, body: { text, parentId } })).id
  const question = await say(bo, 'Why?')
  const answer = await say(ada, 'Because', question)
  const rude = await say(bo, '<b>Rude</b>')
  await ada.call(api.editComment, { params: { id, commentId: answer }, body: { text: 'Because.' } })
  await admin.call(api.hideComment, { params: { id, commentId: rude }, body: { hidden: true } })
  await bo.call(api.deleteComment, { params: { id, commentId: question } })
  await bo.call(api.deleteComment, { params: { id, commentId: await say(bo, 'Never mind') } })

  const read = async (client) =>
    (await client.call(api.comments, { params: { id } })).map(({ state, text }) => `${state} ${text}`)
  expect(await read(visitor)).toEqual(['deleted ', 'shown Because.', 'hidden '])
  expect(await read(bo)).toEqual(['deleted ', 'shown Because.', 'hidden <b>Rude</b>'])
  expect((await visitor.call(api.model, { params: { id } })).comments).toBe(1)
  const elsewhere = { params: { id: await bo.upload(model('')), commentId: answer } }
  await expect(bo.call(api.deleteComment, elsewhere)).rejects.toThrow('404')
})

test('each user recommends a model once', async () => {
  const params = { id: await ada.upload(model(''), { title: 'Favourite' }) }
  await Promise.all([ada, bo, bo].map((client) => client.call(api.recommend, { params })))
  expect(await bo.call(api.model, { params })).toMatchObject({ recommendations: 2, recommended: true })
  expect((await visitor.titles({ sort: 'recommended' }))[0]).toBe('Favourite')
  await Promise.all([bo, bo].map((client) => client.call(api.unrecommend, { params })))
  expect(await bo.call(api.model, { params })).toMatchObject({ recommendations: 1, recommended: false })
})

test('the OpenAPI document describes every endpoint', async () => {
  const { paths } = await (await fetch(`${site.url}/api/openapi.json`)).json()
  const summaries = Object.values(paths).flatMap((methods) => Object.values(methods).map(({ summary }) => summary))
  for (const { summary } of Object.values(api)) expect(summaries).toContainEqual(expect.stringContaining(summary))
  expect(paths['/api/models/{id}/versions'].post).toMatchObject({
    parameters: [{ name: 'id', in: 'path', required: true }],
    requestBody: {
      content: {
        'multipart/form-data': { schema: { required: ['base'], properties: { file: { format: 'binary' } } } },
      },
    },
    responses: { 201: { content: { 'application/json': { schema: { required: ['id', 'version'] } } } } },
  })
})
