import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Cluster } from '../../src/database/cluster.ts'

/** The one Postgres of a test run. It starts when a test first wants a database. */
export function testCluster() {
  return new Cluster(join(process.env.BALE_TEST_FOLDER!, 'postgres'), true)
}

/** The global setup of both vitest and Playwright. */
export default function setUp() {
  const folder = (process.env.BALE_TEST_FOLDER = mkdtempSync(join(tmpdir(), 'bale-tests-')))
  // No test may reach the developer's own data.
  for (const name of ['DATABASE_URL', 'REDIS_URL', 'SMTP_URL']) delete process.env[name]
  process.env.BALE_DATA = join(folder, 'default-data')
  // Even if the run is interrupted: Postgres stops by itself once its folder is gone.
  process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }))
  return () => testCluster().stop()
}
