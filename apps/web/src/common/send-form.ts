import type { ApiError } from '@bale/protocol'
import { RequestFailure } from '@bale/widgets/api'

type FormValue = string | number | boolean | File
export type FormValues = Record<string, FormValue | FormValue[] | undefined>

/** Hears what share of an upload has been sent, from 0 to 1. */
export type OnProgress = (share: number) => void

const BROKEN_OFF = 'The upload broke off. Check your connection, choose any file that has changed again, and retry.'

/** Sends `multipart/form-data`. `fetch` cannot tell how far an upload has got. @throws RequestFailure */
export function sendForm<Reply>(
  method: string,
  url: string,
  values: FormValues,
  onProgress?: OnProgress,
): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest()
    const fail = (reply: Partial<ApiError> | null): void => {
      const message = `The server answered with error ${request.status}. Try again.`
      reject(new RequestFailure({ error: 'internal', message, ...reply }))
    }
    request.open(method, url)
    request.responseType = 'json'
    request.upload.addEventListener('progress', ({ loaded, total }) => onProgress?.(loaded / total))
    request.addEventListener('error', () => fail({ message: BROKEN_OFF }))
    request.addEventListener('load', () =>
      request.status < 300 ? resolve(request.response as Reply) : fail(request.response as ApiError | null),
    )
    request.send(formDataOf(values))
  })
}

function formDataOf(values: FormValues): FormData {
  const data = new FormData()
  for (const [name, given] of Object.entries(values)) {
    for (const value of [given ?? []].flat()) data.append(name, value instanceof File ? value : String(value))
  }
  return data
}
