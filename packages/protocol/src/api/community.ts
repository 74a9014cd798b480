/** What people add to a model: tags, comments, recommendations and attachments. */
import * as z from 'zod'
import type { Endpoint } from './endpoint.ts'
import { API_LIMITS, created, formFile, id, idParams, person, text, time } from './fields.ts'
import { tagSchema } from './models.ts'

const tagParams = z.object({ id, tag: tagSchema })
const commentParams = z.object({ id, commentId: id })
const attachmentParams = z.object({ id, attachmentId: id })
const commentText = text('A comment', API_LIMITS.commentLength).min(1, 'A comment cannot be empty.')

const comment = z.object({
  id: z.string(),
  parentId: z.string().nullable().describe('The comment that this one answers.'),
  author: person.nullable(),
  text: z.string().describe('Empty if deleted, or if hidden and you are neither its author nor an admin.'),
  state: z.enum(['shown', 'hidden', 'deleted']),
  createdAt: time,
  editedAt: time.nullable(),
})
export type ModelComment = z.infer<typeof comment>

const attachment = z.object({
  id: z.string(),
  name: z.string(),
  description: z.string(),
  size: z.int(),
  author: person.nullable(),
  createdAt: time,
})
export type Attachment = z.infer<typeof attachment>

export const communityEndpoints = {
  tags: {
    method: 'GET',
    path: '/api/tags',
    summary: 'The hundred commonest tags on the models that I may see, or of those that start with `q`.',
    access: 'anyone',
    query: z.object({ q: text('A search', 200).toLowerCase().default('') }),
    reply: z.array(z.object({ tag: z.string(), models: z.int() })),
  },
  addTag: {
    method: 'PUT',
    path: '/api/models/:id/tags/:tag',
    summary: 'Tag a model that I may see.',
    access: 'user',
    params: tagParams,
  },
  removeTag: {
    method: 'DELETE',
    path: '/api/models/:id/tags/:tag',
    summary: 'Remove a tag that I added, or any from a model that I may change.',
    access: 'user',
    params: tagParams,
  },
  recommend: {
    method: 'PUT',
    path: '/api/models/:id/recommendation',
    summary: 'Recommend a model.',
    access: 'user',
    params: idParams,
  },
  unrecommend: {
    method: 'DELETE',
    path: '/api/models/:id/recommendation',
    summary: 'Take my recommendation back.',
    access: 'user',
    params: idParams,
  },
  comments: {
    method: 'GET',
    path: '/api/models/:id/comments',
    summary: 'A model’s discussion, the oldest first.',
    access: 'anyone',
    params: idParams,
    reply: z.array(comment),
  },
  addComment: {
    method: 'POST',
    path: '/api/models/:id/comments',
    summary: 'Comment on a model, or reply to a comment.',
    access: 'user',
    params: idParams,
    body: z.object({ text: commentText, parentId: id.optional() }),
    reply: created,
    status: 201,
  },
  editComment: {
    method: 'PATCH',
    path: '/api/models/:id/comments/:commentId',
    summary: 'Change my comment.',
    access: 'user',
    params: commentParams,
    body: z.object({ text: commentText }),
  },
  deleteComment: {
    method: 'DELETE',
    path: '/api/models/:id/comments/:commentId',
    summary: 'Delete my comment, or one on my model. Its replies stay.',
    access: 'user',
    params: commentParams,
  },
  hideComment: {
    method: 'PUT',
    path: '/api/models/:id/comments/:commentId/hidden',
    summary: 'Hide a comment, or show it again.',
    access: 'admin',
    params: commentParams,
    body: z.object({ hidden: z.boolean() }),
  },
  attachments: {
    method: 'GET',
    path: '/api/models/:id/attachments',
    summary: 'Papers, worksheets and the like. They belong to no version, and the model cannot read them.',
    access: 'anyone',
    params: idParams,
    reply: z.array(attachment),
  },
  addAttachment: {
    method: 'POST',
    path: '/api/models/:id/attachments',
    summary: 'Attach a file to a model that I may change.',
    access: 'user',
    params: idParams,
    form: z.object({ file: formFile, description: text('A description', API_LIMITS.messageLength).default('') }),
    reply: created,
    status: 201,
  },
  attachment: {
    method: 'GET',
    path: '/api/models/:id/attachments/:attachmentId',
    summary: 'Download an attachment.',
    access: 'anyone',
    params: attachmentParams,
    reply: 'file',
  },
  deleteAttachment: {
    method: 'DELETE',
    path: '/api/models/:id/attachments/:attachmentId',
    summary: 'Remove an attachment that I added, or one on my model.',
    access: 'user',
    params: attachmentParams,
  },
} as const satisfies Record<string, Endpoint>
