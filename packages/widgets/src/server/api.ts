import type { ApiError } from '@bale/protocol'

const UNREACHABLE = 'The server cannot be reached. Check your connection and try again.'

/** Its message is fit to show. */
export class RequestFailure extends Error {
  constructor(readonly reply: ApiError) {
    super(reply.message)
  }
}

/** @throws RequestFailure */
export async function request(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(() => {
    throw new RequestFailure({ error: 'internal', message: UNREACHABLE })
  })
  if (response.ok) return response
  // A proxy in between may answer with a page of its own.
  const reply = (await response.json().catch(() => ({}))) as Partial<ApiError>
  const message = `The server answered with error ${response.status}. Try again.`
  throw new RequestFailure({ error: 'internal', message, ...reply })
}

/** @throws RequestFailure */
export async function requestJson<Reply>(url: string, init?: RequestInit): Promise<Reply> {
  return (await (await request(url, init)).json()) as Reply
}

export function failureOf(error: unknown): ApiError {
  if (error instanceof RequestFailure) return error.reply
  return { error: 'internal', message: error instanceof Error ? error.message : UNREACHABLE }
}
