import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import type { BackendSettings } from '@bale/server'

export const DATA_FLAG_HELP =
  '--data DIR         the folder of the database, unless DATABASE_URL is set (default ~/.bale)'

/** Where a command finds the database and the queues: by its `--data` flag and the environment. */
export function dataSettings(dataFlag: string | undefined): BackendSettings {
  const { BALE_DATA, DATABASE_URL, REDIS_URL } = process.env
  return {
    data: resolve(dataFlag || BALE_DATA || join(homedir(), '.bale')),
    databaseUrl: DATABASE_URL || undefined,
    redisUrl: REDIS_URL || undefined,
  }
}
