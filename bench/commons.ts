/** Search and model pages with 1,000 and with 10,000 models: npx tsx bench/commons.ts */
import { existsSync } from 'node:fs'
import { api, type ModelSearch, urlOf } from '@bale/protocol/api'
import { productPath } from '@bale/sandbox'
import pg from 'pg'
import { EmbeddedPostgres } from '../apps/server/src/database/embedded-postgres.ts'
import { importLibrary, openBackend, startServer } from '../apps/server/src/index.ts'
import { growCommons } from './commons-data.ts'

const SIZES = [1000, 10_000]
const ROUNDS = 200
const WARM_UP_ROUNDS = 40
const LIBRARY = productPath('../shared/netlogo/models')

/** From words in nearly every model to one in none, with filters, orders and a later page. */
const SEARCHES: Partial<ModelSearch>[] = [
  ...['turtles', 'ask patches', 'model', 'wolf sheep', 'fire', 'energy', 'traffic', 'network diffusion'].map((q) => ({
    q,
  })),
  ...['hubnet-send', 'segreg', 'gas particles collide', 'zebrafish'].map((q) => ({ q })),
  { q: 'disease', hubnet: true },
  { q: 'population', tag: 'topic 3' },
  { q: 'setup', page: 3 },
  { q: 'evolution', sort: 'recommended' },
  { page: 1 },
  { sort: 'title' },
  { tag: 'topic 7' },
  { author: 'user7' },
]

interface Site {
  url: string
  /** A signed-in user's, since their rights cost more to work out than a visitor's. */
  cookie: string
  modelIds: string[]
  close(): Promise<void>
}

/** The requests that each makes, which are sent together. */
const PAGES: Record<string, (site: Site, round: number) => string[]> = {
  Search: (_, round) => [urlOf(api.models, { query: SEARCHES[round % SEARCHES.length] })],
  'Model page': ({ modelIds }, round) => {
    const params = { id: modelIds[round % modelIds.length], n: 1 }
    return [api.model, api.version, api.versions, api.comments, api.family, api.attachments].map((endpoint) =>
      urlOf(endpoint, { params }),
    )
  },
  'Tag list': () => [urlOf(api.tags)],
}

async function openSite(databaseUrl: string, size: number): Promise<Site> {
  const server = await startServer({ port: 0, listen: '127.0.0.1', previewWorkers: 0, databaseUrl })
  const signedUp = await fetch(server.url + api.signUp.path, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ email: 'reader@example.org', name: 'Reader', password: 'a benchmark' }),
  })
  const backend = await openBackend({ databaseUrl })
  const modelIds = await growCommons(backend.pool, size)
  await backend.close()
  return {
    url: server.url,
    cookie: signedUp.headers.getSetCookie()[0].split(';')[0],
    modelIds,
    close: () => server.close(),
  }
}

async function time({ url, cookie }: Site, paths: string[]): Promise<number> {
  const began = performance.now()
  await Promise.all(
    paths.map(async (path) => {
      const response = await fetch(url + path, { headers: { cookie } })
      const body = await response.text()
      if (!response.ok) throw new Error(`${path}: ${body}`)
    }),
  )
  return performance.now() - began
}

function percentile(times: number[], share: number): number {
  return times.toSorted((a, b) => a - b)[Math.ceil(times.length * share) - 1]
}

async function measure(sites: Site[]): Promise<void> {
  const table: Record<string, Record<string, string>> = {}
  for (const [name, pathsOf] of Object.entries(PAGES)) {
    const times: number[][] = sites.map(() => [])
    // In turns, so that the machine's moods fall on both alike.
    for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      for (const [index, site] of sites.entries()) times[index].push(await time(site, pathsOf(site, round)))
    }
    const [medians, p95s] = [0.5, 0.95].map((share) => times.map((all) => percentile(all.slice(WARM_UP_ROUNDS), share)))
    const columns = SIZES.map((size, index) => [
      `${size}: p50 / p95 ms`,
      `${medians[index].toFixed(1)} / ${p95s[index].toFixed(1)}`,
    ])
    table[name] = { ...Object.fromEntries(columns), 'p95 ratio': (p95s[1] / p95s[0]).toFixed(2) }
  }
  console.table(table)
}

const postgres = await EmbeddedPostgres.join()
const admin = new pg.Client(postgres.url)
const addressOf = (database: string): string => new URL(`/${database}`, postgres.url).href
const sites: Site[] = []
try {
  await admin.connect()
  await admin.query('create database seed')
  const seed = await openBackend({ databaseUrl: addressOf('seed') })
  if (existsSync(LIBRARY)) await importLibrary(seed, LIBRARY, { maxMegabytes: 64 })
  else console.log('There is no NetLogo library in ../shared, so the models are copies of the samples alone.')
  await seed.close()
  for (const size of SIZES) {
    await admin.query(`create database models_${size} template seed`)
    sites.push(await openSite(addressOf(`models_${size}`), size))
  }
  await measure(sites)
} finally {
  for (const site of sites) await site.close()
  await admin.end()
  await postgres.leave()
}
