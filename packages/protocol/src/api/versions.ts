import * as z from 'zod'
import type { Endpoint } from './endpoint.ts'
import {
  API_LIMITS,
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

export const versionMessage = text('A message', API_LIMITS.messageLength).default('')
export const versionParams = z.object({ id, n: whole(1) })
const filePath = line('A file’s name', 255)
const base = whole(1).describe('The version that this one was made from. 409 if it is not the newest.')
const savedVersion = z.object({ id: z.string(), version: z.int() })

export const versionRef = z.object({ modelId: z.string(), version: z.int(), title: z.string() })
export type VersionRef = z.infer<typeof versionRef>

export const versionSummary = z.object({
  number: z.int(),
  message: z.string(),
  author: person.nullable(),
  fileName: z.string().describe('Of the model file.'),
  size: z.int(),
  status: z.enum(['unchecked', 'ok', 'broken']).describe('Whether it compiles. The check follows the upload.'),
  createdAt: time,
})
export type VersionSummary = z.infer<typeof versionSummary>

const problem = z.object({
  message: z.string(),
  diagnostic: z
    .object({
      message: z.string(),
      source: z.string(),
      line: z.int(),
      column: z.int(),
      length: z.int(),
      excerpt: z.string(),
    })
    .optional(),
})
export type VersionProblem = z.infer<typeof problem>

const version = versionSummary.extend({
  problem: problem.nullable().describe('Why it is `broken`.'),
  notes: z.array(z.string()).describe('What had to be assumed to read the file, such as its encoding.'),
  hubnet: z.boolean(),
  netlogoVersion: z.string(),
  code: z.string(),
  info: z.string().describe('Markdown as the author wrote it: sanitise it when rendering.'),
  files: z.array(z.object({ path: z.string(), size: z.int() })),
})
export type Version = z.infer<typeof version>

const hunk = z.object({
  oldStart: z.int(),
  newStart: z.int(),
  lines: z.array(z.string()).describe('Each starts with a space, `+` or `-`.'),
})
export type Hunk = z.infer<typeof hunk>

const change = z.enum(['added', 'removed', 'changed'])

const widgetChange = z.object({
  change,
  place: z.enum(['interface', 'client']),
  type: z.string(),
  name: z.string(),
  properties: z.array(z.object({ name: z.string(), before: z.string().nullable(), after: z.string().nullable() })),
})
export type WidgetChange = z.infer<typeof widgetChange>

const fileChange = z.object({
  change,
  path: z.string(),
  oldSize: z.int().nullable(),
  newSize: z.int().nullable(),
  hunks: z.array(hunk).nullable().describe('Null for a binary or very large file.'),
})
export type FileChange = z.infer<typeof fileChange>

const diff = z.object({
  from: versionRef,
  to: versionRef,
  code: z.array(hunk),
  info: z.array(hunk),
  widgets: z.array(widgetChange),
  files: z.array(fileChange),
  other: z.array(z.string()).describe('The other parts that differ, such as `Turtle shapes` or `Experiments`.'),
})
export type VersionDiff = z.infer<typeof diff>

const roomOrigin = z.object({ modelId: id, version: whole(1) })
export type RoomOrigin = z.infer<typeof roomOrigin>
const roomParams = z.object({ code: z.string().max(32) })

export const versionEndpoints = {
  versions: {
    method: 'GET',
    path: '/api/models/:id/versions',
    summary: 'A model’s history, the newest first.',
    access: 'anyone',
    params: idParams,
    query: paging,
    reply: pageInfo.extend({ versions: z.array(versionSummary) }),
  },
  createVersion: {
    method: 'POST',
    path: '/api/models/:id/versions',
    summary: 'Save a version. It keeps the files of `base`, unless `file` is a zip or `replaceFiles` is set.',
    access: 'user',
    params: idParams,
    form: z.object({
      file: formFile.optional().describe('A model, or a zip of its folder. Without one, only files change.'),
      files: z.array(formFile).default([]).describe('To add or replace.'),
      remove: z.array(filePath).default([]).describe('Paths of files to leave out.'),
      replaceFiles: flag.default(false),
      preview: formFile.optional(),
      message: versionMessage,
      base,
    }),
    reply: savedVersion,
    status: 201,
  },
  version: {
    method: 'GET',
    path: '/api/models/:id/versions/:n',
    summary: 'A version’s code, Info tab and files. Versions count from 1.',
    access: 'anyone',
    params: versionParams,
    reply: version,
  },
  restoreVersion: {
    method: 'POST',
    path: '/api/models/:id/versions/:n/restore',
    summary: 'Save an old version again, as the newest.',
    access: 'user',
    params: versionParams,
    body: z.object({ base, message: versionMessage }),
    reply: savedVersion,
    status: 201,
  },
  uploadedFile: {
    method: 'GET',
    path: '/api/models/:id/versions/:n/file',
    summary: 'The bytes uploaded as `file`: the model, or the zip that held it.',
    access: 'anyone',
    params: versionParams,
    reply: 'file',
  },
  versionZip: {
    method: 'GET',
    path: '/api/models/:id/versions/:n/zip',
    summary: 'The model and its files, as a zip.',
    access: 'anyone',
    params: versionParams,
    reply: 'file',
  },
  versionFile: {
    method: 'GET',
    path: '/api/models/:id/versions/:n/files/*',
    summary: 'One of a version’s files, or by its `fileName` the model. Pictures can be shown in an `img`.',
    access: 'anyone',
    params: versionParams.extend({ path: filePath }),
    reply: 'file',
  },
  diff: {
    method: 'GET',
    path: '/api/models/:id/versions/:n/diff',
    summary: 'What changed from another version to this one. For a fork’s parent, give `fromModel` too.',
    access: 'anyone',
    params: versionParams,
    query: z.object({ from: whole(1), fromModel: id.optional() }),
    reply: diff,
  },
  runVersion: {
    method: 'POST',
    path: '/api/models/:id/versions/:n/rooms',
    summary: 'Open a room on a version, with its files, to run it or to host a class.',
    access: 'anyone',
    params: versionParams,
    reply: z.object({ code: z.string(), secret: z.string() }),
    status: 201,
  },
  roomOrigin: {
    method: 'GET',
    path: '/api/rooms/:code/origin',
    summary: 'The version that a room was opened on or last saved as, if any.',
    access: 'host',
    params: roomParams,
    reply: z.object({ origin: roomOrigin.nullable() }),
  },
  setRoomOrigin: {
    method: 'PUT',
    path: '/api/rooms/:code/origin',
    summary: 'Note the version that a room’s model has been saved as.',
    access: 'host',
    params: roomParams,
    body: roomOrigin,
  },
} as const satisfies Record<string, Endpoint>
