import { readFileSync } from 'node:fs'
import { api } from '@bale/protocol/api'
import { productPath } from '@bale/sandbox'
import { model } from '../models.ts'
import { ANYONE, CHANGERS, MODERATORS, OK, OWNER, type Row, SIGNED_IN_VIEWERS, USERS, VIEWERS } from './table.ts'

export const file = new File([model('')], 'Test.nlogo')
export const picture = new File([readFileSync(productPath('models/Ring Road.png'))], 'Preview.png')

/** Those who may change the model, and admins who may see it. */
const TAG_REMOVERS = {
  ...CHANGERS,
  public: [401, 403, 403, OK, OK],
  'public, changed by the group': [401, 403, OK, OK, OK],
  hidden: [401, 404, 404, OK, OK],
}

const newest = async ({ owner, id }) => (await owner.call(api.model, { params: { id } })).version

const ofComment =
  (body) =>
  async ({ owner, id }) => {
    const comment = await owner.call(api.addComment, { params: { id }, body: { text: 'Mine' } })
    return { params: { id, commentId: comment.id }, body }
  }

async function ofAttachment({ owner, id }) {
  const attachment = await owner.call(api.addAttachment, { params: { id }, form: { file } })
  return { params: { id, attachmentId: attachment.id } }
}

export const commonsRows: Row[] = [
  { endpoint: api.models, outcomes: ANYONE },
  { endpoint: api.folders, outcomes: ANYONE },
  { endpoint: api.tags, outcomes: ANYONE },
  { endpoint: api.createModel, outcomes: USERS, request: () => ({ form: { file } }) },

  { endpoint: api.model, outcomes: VIEWERS },
  { endpoint: api.family, outcomes: VIEWERS },
  { endpoint: api.preview, outcomes: VIEWERS },
  { endpoint: api.versions, outcomes: VIEWERS },
  { endpoint: api.version, outcomes: VIEWERS },
  { endpoint: api.uploadedFile, outcomes: VIEWERS },
  { endpoint: api.versionZip, outcomes: VIEWERS },
  { endpoint: api.versionFile, outcomes: VIEWERS, request: ({ id }) => ({ params: { id, n: 1, path: 'data.txt' } }) },
  { endpoint: api.diff, outcomes: VIEWERS, request: () => ({ query: { from: 1 } }) },
  { endpoint: api.comments, outcomes: VIEWERS },
  { endpoint: api.attachments, outcomes: VIEWERS },
  { endpoint: api.attachment, outcomes: VIEWERS, request: ofAttachment },
  { endpoint: api.runVersion, outcomes: VIEWERS },

  { endpoint: api.fork, outcomes: SIGNED_IN_VIEWERS, request: () => ({ body: { title: 'Mine' } }) },
  { endpoint: api.addTag, outcomes: SIGNED_IN_VIEWERS, request: ({ id }) => ({ params: { id, tag: 'new' } }) },
  { endpoint: api.recommend, outcomes: SIGNED_IN_VIEWERS },
  { endpoint: api.unrecommend, outcomes: SIGNED_IN_VIEWERS },
  { endpoint: api.addComment, outcomes: SIGNED_IN_VIEWERS, request: () => ({ body: { text: 'Hello' } }) },

  {
    endpoint: api.createVersion,
    outcomes: CHANGERS,
    request: async (scene) => ({ form: { file, base: await newest(scene) } }),
  },
  {
    endpoint: api.restoreVersion,
    outcomes: CHANGERS,
    request: async (scene) => ({ body: { base: await newest(scene) } }),
  },
  { endpoint: api.setPreview, outcomes: CHANGERS, request: () => ({ form: { file: picture } }) },
  { endpoint: api.generatePreview, outcomes: CHANGERS },
  { endpoint: api.addAttachment, outcomes: CHANGERS, request: () => ({ form: { file } }) },
  {
    endpoint: api.removeTag,
    outcomes: TAG_REMOVERS,
    async request({ owner, id }) {
      await owner.call(api.addTag, { params: { id, tag: 'owner’s' } })
      return { params: { id, tag: 'owner’s' } }
    },
  },

  { endpoint: api.updateModel, outcomes: OWNER, request: () => ({ body: { title: 'Renamed' } }) },
  { endpoint: api.deleteModel, outcomes: OWNER, spends: 'model' },
  { endpoint: api.editComment, outcomes: OWNER, request: ofComment({ text: 'Changed' }) },
  { endpoint: api.deleteComment, outcomes: OWNER, request: ofComment(undefined) },
  { endpoint: api.deleteAttachment, outcomes: OWNER, request: ofAttachment },

  { endpoint: api.hideModel, outcomes: MODERATORS, spends: 'model', request: () => ({ body: { hidden: true } }) },
  { endpoint: api.hideComment, outcomes: MODERATORS, request: ofComment({ hidden: true }) },
]
