import type { ModelListing } from '@bale/protocol'
import { api, API_LIMITS } from '@bale/protocol/api'
import type { User } from '../../accounts/schema.ts'
import { RequestError } from '../../api-error.ts'
import { uploaded } from '../../api/form.ts'
import { titleOf } from '../../catalog/description.ts'
import { modelFolders } from '../../catalog/model-folder.ts'
import { readBlob } from '../../database/blobs.ts'
import { isMember } from '../../groups/groups.ts'
import { changeableModel, ownModel, visibleModel } from '../access.ts'
import { cardsOf, describeModel, libraryFolders } from '../descriptions.ts'
import { draftOfUpload } from '../draft.ts'
import { familyOf } from '../family.ts'
import { forkModel } from '../forks.ts'
import { deleteModel, setPreview, updateModel } from '../models.ts'
import { saveNewModel } from '../saving.ts'
import { searchModels } from '../search.ts'
import { type CommonsSite, previewBytes } from './context.ts'

export function addModelRoutes({ router, db, settings, inspector }: CommonsSite): void {
  const folders = modelFolders(settings.library)

  async function folderListing(): Promise<ModelListing> {
    return { samples: await folders.sample.list(), library: await folders.library.list() }
  }

  async function requireMember(user: User, groupId: string | null | undefined): Promise<void> {
    if (groupId && !(await isMember(db, groupId, user.id))) {
      throw new RequestError('bad-request', 'A model can be shared only with a group that you are in.')
    }
  }

  router.add(api.models, async ({ user, query, request }) => {
    const { ids, ...counted } = await searchModels(db, user, query)
    const found = { ...counted, page: query.page, perPage: query.perPage, models: await cardsOf(db, user, ids) }
    const isSearch = Object.keys(request.query as object).some((name) => name in api.models.query.shape)
    return isSearch ? found : { ...found, ...(await folderListing()) }
  })

  router.add(api.createModel, async ({ user, form: { file, files, preview, message, tags, ...chosen } }) => {
    await requireMember(user, chosen.groupId)
    const draft = draftOfUpload(
      { file: uploaded(file), files: files.map(uploaded) },
      undefined,
      settings.sandbox.folderMb,
    )
    const title = titleOf(draft.modelFile.path).slice(0, API_LIMITS.titleLength)
    const details = { title, visibility: 'private', changeability: 'private', ...chosen, ownerId: user.id } as const
    const saving = { draft, authorId: user.id, message, preview: preview && previewBytes(preview) }
    const id = await saveNewModel(db, details, saving, tags)
    await inspector.request(id, 1)
    return { id }
  })

  router.add(api.model, async ({ user, params }) => {
    const model = await describeModel(db, user, await visibleModel(db, user, params.id))
    if (model.status === 'unchecked' || model.previewPending) await inspector.request(model.id, model.version)
    return model
  })

  router.add(api.updateModel, async ({ user, params: { id }, body }) => {
    const { groupId } = await ownModel(db, user, id)
    if (body.groupId !== groupId) await requireMember(user, body.groupId)
    await updateModel(db, id, body)
    return describeModel(db, user, await visibleModel(db, user, id))
  })

  router.add(api.deleteModel, async ({ user, params }) => deleteModel(db, (await ownModel(db, user, params.id)).id))

  router.add(api.hideModel, async ({ user, params, body }) => {
    await updateModel(db, (await visibleModel(db, user, params.id)).id, body)
  })

  router.add(api.fork, async ({ user, params, body }) => {
    const parent = await visibleModel(db, user, params.id)
    await requireMember(user, body.groupId)
    return { id: await forkModel(db, user, parent, body) }
  })

  router.add(api.family, async ({ user, params }) => familyOf(db, user, (await visibleModel(db, user, params.id)).id))
  router.add(api.folders, ({ user }) => libraryFolders(db, user))

  router.add(api.preview, async ({ user, params }) => {
    const { title, previewHash } = await visibleModel(db, user, params.id)
    if (previewHash === null) throw new RequestError('not-found', 'This model has no preview.')
    return { name: `${title} preview`, etag: previewHash, content: () => readBlob(db, previewHash) }
  })

  router.add(api.setPreview, async ({ user, params, form }) => {
    await setPreview(db, await changeableModel(db, user, params.id), previewBytes(form.file))
  })

  router.add(api.generatePreview, async ({ user, params }) => {
    const { id, version } = await changeableModel(db, user, params.id)
    await updateModel(db, id, { previewPending: true, previewProblem: null })
    await inspector.request(id, version)
  })
}
