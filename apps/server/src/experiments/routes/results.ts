/** An experiment's runs, charts and files, and the replay of a run. */
import { experimentApi } from '@bale/protocol/experiments'
import { visibleModel } from '../../commons/access.ts'
import { sourceOf } from '../../commons/version-store.ts'
import { limitOpening } from '../../rooms/opening-limit.ts'
import type { Rooms } from '../../rooms/rooms.ts'
import type { Site } from '../../site.ts'
import { Charts } from '../charts.ts'
import { visibleExperiment } from '../experiment-store.ts'
import { resultsFile } from '../results-file.ts'
import { listRuns, readRun, readRunFile } from '../run-store.ts'

export function addResultRoutes({ db, router }: Site, rooms: Rooms): void {
  const charts = new Charts(db)

  router.add(experimentApi.runs, async ({ params, query, user }) => {
    const row = await visibleExperiment(db, user, params.id)
    const total = query.failed ? row.failedCount : row.doneCount
    return { page: query.page, perPage: query.perPage, total, runs: await listRuns(db, row, query) }
  })

  router.add(experimentApi.run, async ({ params, user }) => {
    const { last: _, ...details } = await readRun(db, await visibleExperiment(db, user, params.id), params.run)
    return details
  })

  router.add(experimentApi.runFile, async ({ params: { id, run, path }, user }) => {
    const content = await readRunFile(db, await visibleExperiment(db, user, id), run, path)
    return { name: path, content }
  })

  router.add(experimentApi.chart, async ({ params, query, user }) =>
    charts.of(await visibleExperiment(db, user, params.id), query),
  )

  router.add(experimentApi.download, async ({ params: { id, format }, user }) => {
    const row = await visibleExperiment(db, user, id)
    const content = resultsFile(db, row, format)
    return { name: `${row.modelTitle} ${row.name}-${format}.csv`, type: 'text/csv; charset=utf-8', content }
  })

  router.add(experimentApi.replay, async ({ params: { id, run }, user, request }) => {
    const row = await visibleExperiment(db, user, id)
    const { steps, last } = await readRun(db, row, run)
    // An experiment's owner may have lost the right to see its model.
    await visibleModel(db, user, row.modelId)
    limitOpening(rooms, request.ip)
    const origin = { modelId: row.modelId, version: row.version }
    const title = `${row.modelTitle}, run ${run}`
    const room = await rooms.open(await sourceOf(db, row.modelId, row.version), { title, origin, ownerId: user?.id })
    room.sandbox.send({ type: 'replay', ...row.settings, run, recorded: { steps, last } })
    return { code: room.summary.code, secret: room.secret }
  })
}
