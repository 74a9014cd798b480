import { routes, type TeacherAuth } from '@bale/protocol'
import { request } from '@bale/widgets/api'

// Each throws a `RequestFailure` if the server refuses.

/** Long enough for the browser to have started saving. */
const DOWNLOAD_URL_LIFE_MS = 60_000

export function asTeacher({ secret }: TeacherAuth, method: string, url: string, body?: Blob): Promise<Response> {
  const headers = new Headers({ authorization: `Bearer ${secret}` })
  if (body) headers.set('content-type', 'application/octet-stream')
  return request(url, { method, headers, body })
}

export async function closeRoom(auth: TeacherAuth): Promise<void> {
  await asTeacher(auth, 'DELETE', routes.room(auth.code))
}

export async function addFiles(auth: TeacherAuth, files: File[]): Promise<void> {
  for (const file of files) await asTeacher(auth, 'PUT', routes.file(auth.code, file.name), file)
}

export async function deleteFile(auth: TeacherAuth, path: string): Promise<void> {
  await asTeacher(auth, 'DELETE', routes.file(auth.code, path))
}

export function downloadFile(auth: TeacherAuth, path: string): Promise<void> {
  return downloadAsTeacher(auth, routes.file(auth.code, path), path.slice(path.lastIndexOf('/') + 1))
}

/** A plain link would have to carry the secret in its address. */
export async function downloadAsTeacher(auth: TeacherAuth, url: string, fileName: string): Promise<void> {
  const response = await asTeacher(auth, 'GET', url)
  saveFile(new File([await response.blob()], fileName))
}

/** Hands a file to the browser's downloads. */
export function saveFile(file: File): void {
  const href = URL.createObjectURL(file)
  Object.assign(document.createElement('a'), { href, download: file.name }).click()
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_URL_LIFE_MS)
}
