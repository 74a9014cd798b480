import type { FastifyInstance } from 'fastify'
import { addAccountRoutes } from '../accounts/routes.ts'
import { rootCause } from '../database/database.ts'
import { addGroupRoutes } from '../groups/routes.ts'
import type { Rooms } from '../rooms/rooms.ts'
import type { Site } from '../site.ts'
import { Inspector } from './inspector.ts'
import { addCommunityRoutes } from './routes/community.ts'
import { addModelRoutes } from './routes/models.ts'
import { addRunRoutes } from './routes/rooms.ts'
import { addVersionRoutes } from './routes/versions.ts'

/** The Modeling Commons, with the accounts and groups that it rests on. Gives what checks new versions. */
export function addCommons(app: FastifyInstance, site: Site, rooms: Rooms): Inspector {
  const inspector = new Inspector(site.db, site.queues, site.settings, (error) => app.log.error(rootCause(error)))
  app.addHook('preClose', async () => inspector.close())
  addAccountRoutes(site)
  addGroupRoutes(site)
  addModelRoutes({ ...site, inspector })
  addVersionRoutes({ ...site, inspector })
  addCommunityRoutes(site)
  addRunRoutes(site, rooms)
  return inspector
}
