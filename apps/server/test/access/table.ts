import type { Client } from '../support/client.ts'
import type { sharedSite } from '../support/site.ts'

/** `owner` owns the model, the room or the account and is the group's admin. `admin` is the site's. */
export const ROLES = ['visitor', 'stranger', 'member', 'owner', 'admin'] as const

/** Any 2xx. */
export const OK = 'ok'

/** What each role gets, in the order of `ROLES`. */
export type Outcomes = (number | typeof OK)[]

export const ANYONE: Outcomes = [OK, OK, OK, OK, OK]
export const USERS: Outcomes = [401, OK, OK, OK, OK]
export const ADMINS: Outcomes = [401, 403, 403, 403, OK]

/** How the owner's model is shared. Its group is the owner's, with the member in it. */
export const SHARINGS = {
  public: { visibility: 'public', changeability: 'private' },
  'public, changed by the group': { visibility: 'public', changeability: 'group' },
  'group, changed by anyone': { visibility: 'group', changeability: 'public' },
  'private, changed by anyone': { visibility: 'private', changeability: 'public' },
  hidden: { visibility: 'public', changeability: 'private', hidden: true },
}

export type BySharing = Record<keyof typeof SHARINGS, Outcomes>

export const VIEWERS: BySharing = {
  public: [OK, OK, OK, OK, OK],
  'public, changed by the group': [OK, OK, OK, OK, OK],
  'group, changed by anyone': [404, 404, OK, OK, 404],
  'private, changed by anyone': [404, 404, 404, OK, 404],
  hidden: [404, 404, 404, OK, OK],
}

export const SIGNED_IN_VIEWERS: BySharing = {
  public: [401, OK, OK, OK, OK],
  'public, changed by the group': [401, OK, OK, OK, OK],
  'group, changed by anyone': [401, 404, OK, OK, 404],
  'private, changed by anyone': [401, 404, 404, OK, 404],
  hidden: [401, 404, 404, OK, OK],
}

export const CHANGERS: BySharing = {
  public: [401, 403, 403, OK, 403],
  'public, changed by the group': [401, 403, OK, OK, 403],
  'group, changed by anyone': [401, 404, OK, OK, 404],
  'private, changed by anyone': [401, 404, 404, OK, 404],
  hidden: [401, 404, 404, OK, 403],
}

export const OWNER: BySharing = {
  public: [401, 403, 403, OK, 403],
  'public, changed by the group': [401, 403, 403, OK, 403],
  'group, changed by anyone': [401, 404, 403, OK, 404],
  'private, changed by anyone': [401, 404, 404, OK, 404],
  hidden: [401, 404, 404, OK, 403],
}

export const MODERATORS: BySharing = {
  public: [401, 403, 403, 403, OK],
  'public, changed by the group': [401, 403, 403, 403, OK],
  'group, changed by anyone': [401, 403, 403, 403, 404],
  'private, changed by anyone': [401, 403, 403, 403, 404],
  hidden: [401, 403, 403, 403, OK],
}

export interface Scene extends Record<(typeof ROLES)[number], Client> {
  site: ReturnType<typeof sharedSite>
  /** Whose turn it is. */
  caller: Client
  groupId: string
  /** The owner's model, in a row that has outcomes by sharing. It has a preview and the file `data.txt`. */
  id: string
  /** A room of the owner's. */
  room: { code: string; secret: string }
}

export interface Row {
  /** The method and the path as Fastify has them. */
  endpoint: { method: string; path: string }
  outcomes: Outcomes | BySharing
  /** What to send, made anew for each role. With no `params`, they are the model's id and version 1. */
  request?(scene: Scene): unknown
  /** A success uses these up, so that they must be made again. */
  spends?: 'model' | 'people'
}
