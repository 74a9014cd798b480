/** Experiments as a model file holds them: reading, checking and saving. */
import { countRuns } from '@bale/behaviorspace'
import { encodeText, readModelFile, writeModel } from '@bale/model'
import { experimentApi } from '@bale/protocol/experiments'
import { RequestError } from '../../api-error.ts'
import { changeableModel, visibleModel } from '../../commons/access.ts'
import { draftOfUpload, draftOfVersion } from '../../commons/draft.ts'
import type { Inspector } from '../../commons/inspector.ts'
import { saveVersion } from '../../commons/saving.ts'
import { versionOf } from '../../commons/version-store.ts'
import { readBlob } from '../../database/blobs.ts'
import type { Site } from '../../site.ts'
import type { SetupChecker } from '../setup-checker.ts'

export function addSetupRoutes({ db, router, settings }: Site, checker: SetupChecker, inspector: Inspector): void {
  router.add(experimentApi.setups, async ({ params, user }) => {
    await visibleModel(db, user, params.id)
    const { experiments, variables } = await checker.describe({ modelId: params.id, version: params.n })
    return { experiments, variables }
  })

  router.add(experimentApi.check, async ({ params, body: { experiment }, user }) => {
    await visibleModel(db, user, params.id)
    const problems = await checker.check({ modelId: params.id, version: params.n }, experiment)
    try {
      return { problems, runCount: countRuns(experiment) }
    } catch {
      // The reason is among the problems.
      return { problems, runCount: null }
    }
  })

  router.add(experimentApi.saveSetups, async ({ params: { id, n }, body, user }) => {
    await changeableModel(db, user, id)
    const version = await versionOf(db, id, n)
    const base = await draftOfVersion(db, version)
    if (!base.model) throw new RequestError('not-a-model', 'This version’s file cannot be read as a model.')
    const { model, format } = readModelFile(await readBlob(db, version.modelHash))
    const bytes = encodeText(writeModel({ ...model, experiments: body.experiments }, format))
    const file = { name: version.fileName, size: bytes.length, bytes }
    const draft = draftOfUpload({ file, files: [] }, base, settings.sandbox.folderMb)
    const message = body.message || 'Save the experiments'
    const saved = await saveVersion(db, id, n, { draft, authorId: user.id, message })
    await inspector.request(id, saved)
    return { id, version: saved }
  })
}
