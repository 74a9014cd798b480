import * as z from 'zod'
import type { Endpoint } from './endpoint.ts'
import {
  API_LIMITS,
  created,
  flag,
  formFile,
  id,
  idParams,
  line,
  pageInfo,
  paging,
  person,
  text,
  time,
  whole,
} from './fields.ts'
import { versionMessage, versionRef, versionSummary } from './versions.ts'

/** Licences to offer. A model may name any other. */
export const LICENSES = ['CC BY 4.0', 'CC BY-SA 4.0', 'CC BY-NC-SA 4.0', 'CC0 1.0', 'MIT', 'GPL-3.0-or-later'] as const

/** Everyone, the model's group, or its owner alone. */
const audience = z.enum(['public', 'group', 'private'])
export type Audience = z.infer<typeof audience>

export const tagSchema = line('A tag', API_LIMITS.tagLength).toLowerCase()

const title = line('A title', API_LIMITS.titleLength)
const settings = z
  .object({
    title,
    description: text('A description', API_LIMITS.descriptionLength),
    license: text('A licence', API_LIMITS.titleLength),
    visibility: audience.describe('Who may see, run and fork it.'),
    changeability: audience.describe('Who, of those who may see it, may save versions. The owner, unless set.'),
    groupId: id,
  })
  .partial()

const modelCard = z.object({
  id: z.string(),
  title: z.string(),
  summary: z.string().describe('The start of the description or the Info tab, as plain text.'),
  owner: person.nullable().describe('Null for a model of the library.'),
  folder: z.string().nullable().describe('Its folder in the library, with slashes.'),
  visibility: audience,
  hidden: z.boolean().describe('By an admin. Only the owner and admins still see it.'),
  hubnet: z.boolean(),
  version: z.int().describe('The newest.'),
  status: versionSummary.shape.status,
  previewUrl: z.string().nullable(),
  tags: z.array(z.string()),
  recommendations: z.int(),
  updatedAt: time,
})
export type ModelCard = z.infer<typeof modelCard>

const model = modelCard.extend({
  description: z.string(),
  license: z.string(),
  credits: z.string().describe('The credits and copyright of a library model, as Markdown.'),
  changeability: audience,
  group: z.object({ id: z.string(), name: z.string() }).nullable().describe('Shown only to its members and the owner.'),
  parent: versionRef.nullable().describe('Null too if the parent is gone, or you may not see it.'),
  previewPending: z.boolean(),
  previewProblem: z.string().nullable().describe('Why the last preview could not be generated.'),
  forks: z.int(),
  comments: z.int(),
  recommended: z.boolean().describe('By me.'),
  can: z.object({
    change: z.boolean().describe('Save and restore versions, set the preview, attach files, remove tags.'),
    manage: z.boolean().describe('Change the title and sharing, and delete.'),
    moderate: z.boolean(),
  }),
  createdAt: time,
})
export type CommonsModel = z.infer<typeof model>

const relative = z.object({
  id: z.string(),
  title: z.string(),
  owner: person.nullable(),
  parent: versionRef.omit({ title: true }).nullable().describe('Null at the root of the tree.'),
  createdAt: time,
})
export type Relative = z.infer<typeof relative>

const modelSearch = paging.extend({
  q: text('A search', 200).optional().describe('Words of the title, tags, author, description, Info tab or code.'),
  tag: tagSchema.optional(),
  author: id.optional().describe('The owner’s id.'),
  group: id.optional(),
  hubnet: flag.optional(),
  library: flag.optional().describe('Only library models, or none.'),
  folder: text('A folder', 1000).optional().describe('A folder of the library, with its subfolders.'),
  changeable: flag.optional().describe('If true, only those that I may change.'),
  recommendedBy: id.optional(),
  hidden: flag.optional(),
  sort: z.enum(['relevance', 'updated', 'title', 'recommended']).default('relevance'),
})
export type ModelSearch = z.infer<typeof modelSearch>

const listedModel = z.object({
  source: z.enum(['sample', 'library']),
  path: z.string(),
  title: z.string(),
  summary: z.string(),
  activity: z.boolean(),
})
const folderListing = z.array(listedModel).optional().describe('Only when the address has no query.')

export const modelEndpoints = {
  models: {
    method: 'GET',
    path: '/api/models',
    summary: 'Search the models that I may see. Without words, the most recently changed come first.',
    access: 'anyone',
    query: modelSearch,
    reply: pageInfo.extend({
      totalCapped: z
        .boolean()
        .describe('There are more than `total`: counting stops at 1,000, or just past this page.'),
      models: z.array(modelCard),
      samples: folderListing,
      library: folderListing,
    }),
  },
  createModel: {
    method: 'POST',
    path: '/api/models',
    summary: 'Upload a model. It is private unless `visibility` says otherwise.',
    access: 'user',
    form: settings.extend({
      file: formFile.describe('A model, or a zip of its folder.'),
      files: z.array(formFile).default([]).describe('Includes and data. Each is named by its path from the model.'),
      preview: formFile.optional().describe('A PNG, JPEG or GIF. Without one, a preview is generated.'),
      message: versionMessage,
      tags: z.array(tagSchema).max(API_LIMITS.tagsOnModel).default([]),
    }),
    reply: created,
    status: 201,
  },
  model: {
    method: 'GET',
    path: '/api/models/:id',
    summary: 'One model, or 404 if I may not see it.',
    access: 'anyone',
    params: idParams,
    reply: model,
  },
  updateModel: {
    method: 'PATCH',
    path: '/api/models/:id',
    summary: 'Change a model’s details and sharing. For its owner.',
    access: 'user',
    params: idParams,
    body: settings.extend({ groupId: id.nullable().optional() }),
    reply: model,
  },
  deleteModel: {
    method: 'DELETE',
    path: '/api/models/:id',
    summary: 'Delete a model with all its versions. Its forks stay. For its owner.',
    access: 'user',
    params: idParams,
  },
  hideModel: {
    method: 'PUT',
    path: '/api/models/:id/hidden',
    summary: 'Hide a model, or show it again.',
    access: 'admin',
    params: idParams,
    body: z.object({ hidden: z.boolean() }),
  },
  fork: {
    method: 'POST',
    path: '/api/models/:id/forks',
    summary:
      'Fork a version, by default the newest. The fork of a public model is public unless set; any other, private.',
    access: 'user',
    params: idParams,
    body: settings.extend({ version: whole(1).optional(), message: versionMessage }),
    reply: created,
    status: 201,
  },
  family: {
    method: 'GET',
    path: '/api/models/:id/family',
    summary: 'The model’s tree of forks, as far as I may see it: the root first, and parents before children.',
    access: 'anyone',
    params: idParams,
    reply: z.array(relative),
  },
  preview: {
    method: 'GET',
    path: '/api/models/:id/preview',
    summary: 'The preview picture.',
    access: 'anyone',
    params: idParams,
    reply: 'file',
  },
  setPreview: {
    method: 'PUT',
    path: '/api/models/:id/preview',
    summary: 'Upload a PNG, JPEG or GIF as the preview. It stays through later versions.',
    access: 'user',
    params: idParams,
    form: z.object({ file: formFile }),
  },
  generatePreview: {
    method: 'POST',
    path: '/api/models/:id/preview',
    summary: 'Generate the preview from the preview commands, now and for later versions. Poll `previewPending`.',
    access: 'user',
    params: idParams,
  },
  folders: {
    method: 'GET',
    path: '/api/folders',
    summary: 'The library’s folders, each with the number of models directly in it.',
    access: 'anyone',
    reply: z.array(z.object({ path: z.string(), models: z.int() })),
  },
} as const satisfies Record<string, Endpoint>
