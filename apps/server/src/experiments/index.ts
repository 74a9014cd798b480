import type { FastifyInstance } from 'fastify'
import type { Inspector } from '../commons/inspector.ts'
import { rootCause } from '../database/database.ts'
import type { Rooms } from '../rooms/rooms.ts'
import type { Site } from '../site.ts'
import { addQueueRoutes } from './routes/queue.ts'
import { addResultRoutes } from './routes/results.ts'
import { addSetupRoutes } from './routes/setups.ts'
import { SetupChecker } from './setup-checker.ts'
import { Turns } from './turns.ts'
import { Workers } from './workers.ts'

/** BehaviorSpace: its routes, and the server's own workers. */
export function addExperiments(app: FastifyInstance, site: Site, rooms: Rooms, inspector: Inspector): void {
  const settings = site.settings.experiments
  const onError = (error: Error): void => app.log.error(rootCause(error))
  const checker = new SetupChecker(site.db, settings)
  const turns = new Turns(site)
  const workers = settings.workers > 0 ? new Workers(site, settings, onError) : null
  app.addHook('preClose', async () => {
    checker.close()
    await workers?.close()
  })

  addSetupRoutes(site, checker, inspector)
  // An experiment is safe once it is in the database. If the queue is away, workers find it there.
  addQueueRoutes(site, checker, () => void turns.offer().catch(onError))
  addResultRoutes(site, rooms)
}
