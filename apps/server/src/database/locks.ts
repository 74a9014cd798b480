/** The keys of Postgres's advisory locks, in one place so that no two meet. */
export const LOCKS = {
  embeddedUsers: 917_301,
  migrations: 917_302,
  libraryImport: 917_303,
  /** The first of two keys. The second is a server's id. */
  roomServers: 917_310,
} as const
