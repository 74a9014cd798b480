import { api } from '@bale/protocol/api'
import type { User } from '../../accounts/schema.ts'
import { RequestError } from '../../api-error.ts'
import { uploaded } from '../../api/form.ts'
import { readBlob } from '../../database/blobs.ts'
import type { Site } from '../../site.ts'
import { changeableModel, visibleModel } from '../access.ts'
import { addAttachment, attachmentOf, attachmentsOf, deleteAttachment } from '../attachments.ts'
import { addComment, commentOf, discussionOf, ERASED, updateComment } from '../comments.ts'
import { fileNameOf } from '../draft.ts'
import { recommend, withdrawRecommendationsBy } from '../recommendations.ts'
import { addTag, commonTags, removeTag } from '../tags.ts'

export function addCommunityRoutes({ router, db }: Site): void {
  async function seen(user: User | null, params: { id: string }): Promise<string> {
    return (await visibleModel(db, user, params.id)).id
  }

  router.add(api.tags, ({ user, query }) => commonTags(db, user, query.q))
  router.add(api.addTag, async ({ user, params }) => addTag(db, user, await seen(user, params), params.tag))
  router.add(api.removeTag, async ({ user, params }) =>
    removeTag(db, user, await visibleModel(db, user, params.id), params.tag),
  )

  router.add(api.recommend, async ({ user, params }) => recommend(db, user.id, await seen(user, params)))
  router.add(api.unrecommend, async ({ user, params }) =>
    withdrawRecommendationsBy(db, user.id, await seen(user, params)),
  )

  router.add(api.comments, async ({ user, params }) => discussionOf(db, user, await seen(user, params)))

  router.add(api.addComment, async ({ user, params, body }) => ({
    id: await addComment(db, { ...body, modelId: await seen(user, params), authorId: user.id }),
  }))

  router.add(api.editComment, async ({ user, params, body }) => {
    const { id, authorId } = await commentOf(db, await seen(user, params), params.commentId)
    if (authorId !== user.id) throw new RequestError('forbidden', 'Only its author can change a comment.')
    await updateComment(db, id, { ...body, editedAt: new Date() })
  })

  router.add(api.deleteComment, async ({ user, params }) => {
    const model = await visibleModel(db, user, params.id)
    const { id, authorId } = await commentOf(db, model.id, params.commentId)
    if (authorId !== user.id && !model.can.manage) {
      throw new RequestError('forbidden', 'Only its author or the model’s owner can delete a comment.')
    }
    await updateComment(db, id, ERASED)
  })

  router.add(api.hideComment, async ({ user, params, body }) => {
    const { id } = await commentOf(db, await seen(user, params), params.commentId)
    await updateComment(db, id, { state: body.hidden ? 'hidden' : 'shown' })
  })

  router.add(api.attachments, async ({ user, params }) => attachmentsOf(db, await seen(user, params)))

  router.add(api.addAttachment, async ({ user, params, form: { file, description } }) => {
    const model = await changeableModel(db, user, params.id)
    const details = { modelId: model.id, authorId: user.id, name: fileNameOf(file.name, 'Attachment'), description }
    return { id: await addAttachment(db, details, uploaded(file).bytes) }
  })

  router.add(api.attachment, async ({ user, params }) => {
    const { name, hash } = await attachmentOf(db, await seen(user, params), params.attachmentId)
    return { name, etag: hash, content: () => readBlob(db, hash) }
  })

  router.add(api.deleteAttachment, async ({ user, params }) => {
    const model = await visibleModel(db, user, params.id)
    const attachment = await attachmentOf(db, model.id, params.attachmentId)
    if (attachment.authorId !== user.id && !model.can.manage) {
      throw new RequestError('forbidden', 'Only whoever attached a file, or the model’s owner, can remove it.')
    }
    await deleteAttachment(db, attachment)
  })
}
