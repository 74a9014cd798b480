/** Queueing experiments, finding them, and steering them. */
import { randomInt } from 'node:crypto'
import { countRuns } from '@bale/behaviorspace'
import type { Experiment } from '@bale/model'
import { experimentApi } from '@bale/protocol/experiments'
import { and, eq } from 'drizzle-orm'
import { RequestError } from '../../api-error.ts'
import { visibleModel } from '../../commons/access.ts'
import { versionOf } from '../../commons/version-store.ts'
import { storable } from '../../database/queries.ts'
import type { Site } from '../../site.ts'
import { cancel, pause, resume, retry } from '../controls.ts'
import { detailsOf, listExperiments, ownExperiment, visibleExperiment } from '../experiment-store.ts'
import { withExperiment } from '../lock.ts'
import { experiments } from '../schema.ts'
import type { SetupChecker } from '../setup-checker.ts'

const MAX_RUNNING_FOR_USER = 200
const CONTROLS = { pause, resume, cancel, retry }

export function addQueueRoutes({ db, router }: Site, checker: SetupChecker, wakeWorkers: () => void): void {
  router.add(experimentApi.create, async ({ body, user }) => {
    const model = await visibleModel(db, user, body.modelId)
    const pinned = { modelId: model.id, version: body.version ?? model.version }
    const { fileName } = await versionOf(db, pinned.modelId, pinned.version)
    const running = await db.$count(
      experiments,
      and(eq(experiments.ownerId, user.id), eq(experiments.status, 'running')),
    )
    if (running >= MAX_RUNNING_FOR_USER) {
      throw new RequestError(
        'too-many-requests',
        `You have ${running} experiments under way. Let some finish, or pause them.`,
      )
    }

    const facts = await checker.describe(pinned)
    const experiment = typeof body.experiment === 'string' ? named(facts.experiments, body.experiment) : body.experiment
    const [problem] = await checker.check(pinned, experiment)
    if (problem) throw new RequestError('compile-error', `${problem.field}: ${problem.message}`)

    const [created] = await db
      .insert(experiments)
      .values({
        ...pinned,
        ownerId: user.id,
        modelTitle: model.title,
        fileName,
        bounds: facts.bounds,
        name: storable(experiment.name),
        settings: { experiment, seed: body.seed ?? randomInt(2 ** 31), updatePlots: body.updatePlots },
        status: 'running',
        runCount: countRuns(experiment),
      })
      .returning({ id: experiments.id })
    wakeWorkers()
    return created
  })

  router.add(experimentApi.mine, ({ query, user }) =>
    listExperiments(db, user, eq(experiments.ownerId, user.id), query),
  )

  router.add(experimentApi.ofModel, async ({ params, query, user }) => {
    await visibleModel(db, user, params.id)
    return listExperiments(db, user, eq(experiments.modelId, params.id), query)
  })

  router.add(experimentApi.experiment, async ({ params, user }) =>
    detailsOf(await visibleExperiment(db, user, params.id), user),
  )

  router.add(experimentApi.update, async ({ params, body, user }) => {
    const row = await ownExperiment(db, user, params.id)
    await db.update(experiments).set(body).where(eq(experiments.id, row.id))
    return detailsOf({ ...row, ...body }, user)
  })

  router.add(experimentApi.remove, async ({ params, user }) => {
    const { id } = await ownExperiment(db, user, params.id)
    await db.delete(experiments).where(eq(experiments.id, id))
  })

  for (const control of ['pause', 'resume', 'cancel', 'retry'] as const) {
    router.add(experimentApi[control], async ({ params, user }) => {
      const { id } = await ownExperiment(db, user, params.id)
      await withExperiment(db, id, CONTROLS[control])
      const row = await visibleExperiment(db, user, id)
      if (row.status === 'running') wakeWorkers()
      return detailsOf(row, user)
    })
  }
}

function named(saved: Experiment[], wanted: string): Experiment {
  const found = saved.find(({ name }) => name === wanted)
  if (found) return found
  const others = saved.map(({ name }) => `"${name}"`).join(', ') || 'none'
  throw new RequestError('bad-request', `There is no experiment called "${wanted}". This version has ${others}.`)
}
