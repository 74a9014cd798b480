/** The edited model as files. */
import { type Model, rewriteModel, viewOf } from '@bale/model'
import { type FileEntry, routes, type TeacherAuth } from '@bale/protocol'
import { zipSync } from 'fflate'
import { asTeacher } from '../../console/room-requests.ts'
import type { Original, Source } from '../store/source.ts'
import { stemOf } from './names.ts'

export function modelFile(fileName: string, model: Model, original: Original, format = original.format): File {
  const name = `${stemOf(fileName)}.${format}${viewOf(model).depth ? '3d' : ''}`
  return new File([rewriteModel(original.text, model, format)], name)
}

export function includedFiles({ includes }: Pick<Source, 'includes'>): File[] {
  return [...includes].map(([path, text]) => new File([text], path))
}

/** All but the included files, which the editor has fresher. Each is named by its path. @throws RequestFailure */
export async function fetchDataFiles(room: TeacherAuth, listed: readonly FileEntry[]): Promise<File[]> {
  const files: File[] = []
  for (const { path } of listed.filter((file) => !/\.nls$/i.test(file.path))) {
    const response = await asTeacher(room, 'GET', routes.file(room.code, path))
    files.push(new File([await response.blob()], path))
  }
  return files
}

/** The zip is named for the model, which is how opening it tells that model from any other in it. */
export async function zipOf(model: File, others: readonly File[]): Promise<File> {
  const entries = await Promise.all(
    [...others, model].map(async (file) => [file.name, new Uint8Array(await file.arrayBuffer())] as const),
  )
  return new File([new Uint8Array(zipSync(Object.fromEntries(entries)))], `${stemOf(model.name)}.zip`)
}
