import { afterAll, beforeAll } from 'vitest'
import { updateUser } from '../../src/accounts/users.ts'
import { openBackend, startServer } from '../../src/index.ts'
import { Client, signUp } from './client.ts'
import { dropDatabase, freshDatabase } from './database.ts'

/** One server for a whole test file. Unless asked to, it makes no previews, which cost a process each. */
export function sharedSite(settings = {}) {
  let running, backend
  const site = {
    signUp: (name) => signUp(site.url, name),
    visitor: () => new Client(site.url),
    sql: async (text, values) => (await backend.pool.query(text, values)).rows,
    async admin() {
      const admin = await site.signUp('Admin')
      await updateUser(backend.db, admin.account.id, { admin: true })
      return admin
    },
  }
  beforeAll(async () => {
    const databaseUrl = await freshDatabase()
    running = await startServer({ port: 0, listen: '127.0.0.1', previewWorkers: 0, databaseUrl, ...settings })
    backend = await openBackend({ databaseUrl })
    Object.assign(site, { url: running.url, databaseUrl, backend })
  })
  afterAll(async () => {
    await running.close()
    await backend.close()
    await dropDatabase(site.databaseUrl)
  })
  return site
}
