import { api } from '@bale/protocol/api'
import type { User } from '../../accounts/schema.ts'
import { RequestError } from '../../api-error.ts'
import type { Download } from '../../api/download.ts'
import { uploaded } from '../../api/form.ts'
import { zipOf } from '../../api/zip.ts'
import { titleOf } from '../../catalog/description.ts'
import { dropUnusedBlobs, readBlob } from '../../database/blobs.ts'
import { changeableModel, type SeenModel, visibleModel } from '../access.ts'
import { diffVersions } from '../diff/versions.ts'
import { draftOfUpload, draftOfVersion } from '../draft.ts'
import { type Saving, saveVersion, staleBase } from '../saving.ts'
import { describeVersion, filesOf, historyOf, type StoredVersion, versionOf, zipEntriesOf } from '../version-store.ts'
import { type CommonsSite, previewBytes } from './context.ts'

export function addVersionRoutes({ router, db, settings, inspector }: CommonsSite): void {
  async function visibleVersion(
    user: User | null,
    params: { id: string; n: number },
  ): Promise<StoredVersion & { title: string }> {
    const { id, title } = await visibleModel(db, user, params.id)
    return { ...(await versionOf(db, id, params.n)), title }
  }

  async function save(model: SeenModel, base: number, saving: Saving): Promise<{ id: string; version: number }> {
    const version = await saveVersion(db, model.id, base, saving)
    if (saving.preview) await dropUnusedBlobs(db, [model.previewHash])
    await inspector.request(model.id, version)
    return { id: model.id, version }
  }

  function download(path: string, hash: string): Download {
    return { name: path.slice(path.lastIndexOf('/') + 1), etag: hash, content: () => readBlob(db, hash) }
  }

  router.add(api.versions, async ({ user, params, query }) => {
    const { id, version } = await visibleModel(db, user, params.id)
    return { ...query, total: version, versions: await historyOf(db, id, query) }
  })

  router.add(api.createVersion, async ({ user, params, form: { file, files, preview, message, base, ...changes } }) => {
    const model = await changeableModel(db, user, params.id)
    if (base !== model.version) throw staleBase(base)
    const earlier = await draftOfVersion(db, await versionOf(db, model.id, base))
    const sent = { ...changes, file: file && uploaded(file), files: files.map(uploaded) }
    const draft = draftOfUpload(sent, earlier, settings.sandbox.folderMb)
    return save(model, base, { draft, authorId: user.id, message, preview: preview && previewBytes(preview) })
  })

  router.add(api.restoreVersion, async ({ user, params: { id, n }, body: { base, message } }) => {
    const model = await changeableModel(db, user, id)
    const draft = await draftOfVersion(db, await versionOf(db, id, n))
    return save(model, base, { draft, authorId: user.id, message: message || `Restored version ${n}` })
  })

  router.add(api.version, async ({ user, params }) => {
    const version = await visibleVersion(user, params)
    if (version.status === 'unchecked') await inspector.request(version.modelId, version.number)
    return describeVersion(db, version)
  })

  router.add(api.uploadedFile, async ({ user, params }) => {
    const { uploadName, uploadHash } = await visibleVersion(user, params)
    return download(uploadName, uploadHash)
  })

  router.add(api.versionZip, async ({ user, params }) => {
    const version = await visibleVersion(user, params)
    return zipOf(db, titleOf(version.fileName), await zipEntriesOf(db, version, ''))
  })

  router.add(api.versionFile, async ({ user, params }) => {
    const version = await visibleVersion(user, params)
    const files = [{ path: version.fileName, hash: version.modelHash }, ...(await filesOf(db, version))]
    // Info tabs, like code, were mostly written where names ignore case.
    const file = files.find(({ path }) => path.toLowerCase() === params.path.normalize('NFC').toLowerCase())
    if (!file) throw new RequestError('not-found', `This version has no file ${params.path}.`)
    return download(file.path, file.hash)
  })

  router.add(api.diff, async ({ user, params, query }) => {
    const after = await visibleVersion(user, params)
    const before = await visibleVersion(user, { id: query.fromModel ?? params.id, n: query.from })
    const [from, to] = [before, after].map(({ modelId, number, title }) => ({ modelId, version: number, title }))
    return { from, to, ...(await diffVersions(db, before, after)) }
  })
}
