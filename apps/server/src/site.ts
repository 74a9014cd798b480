import type { Router } from './api/router.ts'
import type { Backend } from './backend.ts'
import type { Settings } from './settings.ts'

/** What the routes of accounts, groups and the Commons are given. */
export interface Site extends Pick<Backend, 'db' | 'queues'> {
  router: Router
  settings: Settings
  /** The address by which other machines are likeliest to reach this server. */
  origin: () => string
}
