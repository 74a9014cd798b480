/** What a new version will hold, put together from an upload and an earlier version. */
import { isZip, type Model, ModelFileError, readModel, readModelFolder } from '@bale/model'
import { API_LIMITS } from '@bale/protocol/api'
import { MEGABYTE } from '@bale/sandbox'
import { RequestError } from '../api-error.ts'
import type { UploadedFile } from '../api/form.ts'
import { hashOf } from '../database/blobs.ts'
import type { Database } from '../database/database.ts'
import { storedModel } from './read-model.ts'
import type { VersionRow } from './schema.ts'
import { filesOf, type StoredFile } from './version-store.ts'

const MAX_PATH_LENGTH = 255

/** It has `bytes` unless they are stored already. */
export interface DraftFile extends StoredFile {
  bytes?: Uint8Array
}

export interface Draft {
  modelFile: DraftFile
  /** The model file again, or the zip that held it. */
  upload: Omit<DraftFile, 'size'>
  files: DraftFile[]
  model: Model | undefined
  /** Known if the draft is an earlier version, unchanged. */
  checked?: Pick<VersionRow, 'status' | 'problem'>
}

export interface Changes {
  file?: UploadedFile
  files: UploadedFile[]
  remove?: string[]
  replaceFiles?: boolean
}

export function draftFile(path: string, bytes: Uint8Array): DraftFile {
  return { path: safePath(path), bytes, hash: hashOf(bytes), size: bytes.length }
}

export async function draftOfVersion(db: Database, version: VersionRow): Promise<Draft> {
  return {
    modelFile: { path: version.fileName, hash: version.modelHash, size: version.size },
    upload: { path: version.uploadName, hash: version.uploadHash },
    files: await filesOf(db, version),
    model: await storedModel(db, version.modelHash),
    checked: { status: version.status, problem: version.problem },
  }
}

/** @throws RequestError */
export function draftOfUpload(changes: Changes, base: Draft | undefined, maxMegabytes: number): Draft {
  const opened = changes.file ? unpack(changes.file) : base && { ...base, upload: base.modelFile, files: [] }
  if (
    !opened ||
    (!changes.file && changes.files.length + (changes.remove?.length ?? 0) === 0 && !changes.replaceFiles)
  ) {
    throw new RequestError('bad-request', 'Send a model as `file`, or files to add or remove.')
  }
  const keepsFiles = !changes.replaceFiles && opened.upload.hash === opened.modelFile.hash
  const files = byPath(keepsFiles ? (base?.files ?? []) : opened.files)
  for (const path of changes.remove ?? []) {
    if (!files.delete(path.toLowerCase())) throw new RequestError('bad-request', `There is no file ${path} to remove.`)
  }
  const added = byPath(changes.files.map(({ name, bytes }) => draftFile(name, bytes)))
  const draft = { ...opened, files: [...new Map([...files, ...added]).values()], checked: undefined }
  checkLimits(draft, maxMegabytes)
  return draft
}

/** A version must fit in a room's folder, or it could never be run. @throws RequestError */
export function checkLimits({ modelFile, files }: Draft, maxMegabytes: number): void {
  byPath([modelFile, ...files])
  if (files.length > API_LIMITS.filesInVersion) {
    throw new RequestError('too-large', `A model can have at most ${API_LIMITS.filesInVersion} files.`)
  }
  if ([modelFile, ...files].reduce((sum, { size }) => sum + size, 0) > maxMegabytes * MEGABYTE) {
    throw new RequestError('too-large', `A model and its files can hold at most ${maxMegabytes} MB, unpacked.`)
  }
}

/** The last part of a path that a browser or a zip gave. */
export function fileNameOf(path: string, fallback: string): string {
  return safePath(path.split(/[\\/]/).at(-1) || fallback)
}

function unpack({ name, bytes }: UploadedFile): Draft {
  const upload = draftFile(fileNameOf(name, 'Untitled.nlogo'), bytes)
  try {
    if (!isZip(bytes)) return { upload, modelFile: upload, files: [], model: readModel(bytes) }
    const { modelPath, modelBytes, files } = readModelFolder(bytes, name)
    return {
      upload,
      modelFile: draftFile(fileNameOf(modelPath, 'Untitled.nlogo'), modelBytes),
      files: [...files].map(([path, content]) => draftFile(path, content)),
      model: readModel(modelBytes),
    }
  } catch (error) {
    throw error instanceof ModelFileError ? new RequestError('not-a-model', `${upload.path}: ${error.message}`) : error
  }
}

/** A room's folder ignores case, so two names that differ only by it would be one file there. */
function byPath(files: DraftFile[]): Map<string, DraftFile> {
  const found = new Map<string, DraftFile>()
  for (const file of files) {
    const key = file.path.toLowerCase()
    if (found.has(key)) throw new RequestError('bad-request', `Two files are named ${file.path}. Rename one.`)
    found.set(key, file)
  }
  return found
}

function safePath(given: string): string {
  const parts = given.normalize('NFC').split(/[\\/]/)
  const path = parts.filter((part) => part !== '' && part !== '.').join('/')
  if (parts.includes('..') || /^([\\/]|[a-z]:)/i.test(given) || /^[a-z]:/i.test(path)) {
    throw new RequestError('bad-request', `The path ${JSON.stringify(given)} leads out of the model’s folder.`)
  }
  if (path === '' || path.length > MAX_PATH_LENGTH || /\p{Cc}/u.test(path)) {
    throw new RequestError('bad-request', `A file needs a printable name of 1 to ${MAX_PATH_LENGTH} characters.`)
  }
  return path
}
