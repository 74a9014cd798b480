import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { api } from '@bale/protocol/api'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { TEST_SETTINGS } from '../experiments/support.ts'
import { groupOf } from '../support/client.ts'
import { sharedSite } from '../support/site.ts'
import { accountRows } from './accounts.ts'
import { commonsRows, file, picture } from './commons.ts'
import { experimentRows } from './experiments.ts'
import { roomRows } from './rooms.ts'
import { OK, ROLES, SHARINGS } from './table.ts'

const rows = [...roomRows, ...commonsRows, ...experimentRows, ...accountRows]
const nameOf = ({ method, path }) => `${method} ${path}`

const servedRoutes: string[] = []
function listRoutes({ fastify }) {
  fastify.addHook('onRoute', ({ method, url }) => {
    if (url.startsWith('/api/') && method !== 'HEAD') servedRoutes.push(nameOf({ method, path: url }))
  })
}
subscribe('fastify.initialization', listRoutes)
afterAll(() => void unsubscribe('fastify.initialization', listRoutes))

const site = sharedSite({ maxRooms: 100, experiments: { ...TEST_SETTINGS, workers: 0 } })
let scene
/** The owner's models, by how they are shared. */
let modelIds

async function gatherPeople() {
  const [stranger, member, owner, admin] = await Promise.all([
    site.signUp(),
    site.signUp(),
    site.signUp(),
    site.admin(),
  ])
  scene = {
    ...scene,
    site,
    visitor: site.visitor(),
    stranger,
    member,
    owner,
    admin,
    groupId: await groupOf(owner, member),
  }
  modelIds = {}
}

async function newModel({ hidden, ...sharing }) {
  const form = { ...sharing, groupId: scene.groupId, preview: picture, files: [new File(['1'], 'data.txt')] }
  const id = await scene.owner.upload(file, form)
  if (hidden) await scene.admin.call(api.hideModel, { params: { id }, body: { hidden } })
  return id
}

beforeAll(async () => {
  await gatherPeople()
  scene.room = await scene.owner.call(api.runVersion, { params: { id: await newModel(SHARINGS.public), n: 1 } })
})

async function tryAsEveryone(row, sharing) {
  const outcomes = []
  for (const role of ROLES) {
    const id = sharing && (modelIds[sharing] ??= await newModel(SHARINGS[sharing]))
    const caller = scene[role]
    const request = await row.request?.({ ...scene, caller, id })
    const { status } = await caller.try(row.endpoint, { params: { id, n: 1 }, ...request })
    outcomes.push(status < 300 ? OK : status)
    if (status < 300 && row.spends === 'model') delete modelIds[sharing]
  }
  if (row.spends === 'people') await gatherPeople()
  return outcomes
}

test('every route has a row', () => {
  expect(rows.map(({ endpoint }) => nameOf(endpoint)).sort()).toEqual(servedRoutes.sort())
})

test.each(rows.map((row) => [nameOf(row.endpoint), row]))('%s', async (_, row) => {
  const found = Array.isArray(row.outcomes) ? await tryAsEveryone(row) : {}
  if (!Array.isArray(found))
    for (const sharing of Object.keys(row.outcomes)) found[sharing] = await tryAsEveryone(row, sharing)
  expect(found).toEqual(row.outcomes)
})
