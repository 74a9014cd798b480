import { type Endpoint, type ReplyOf, type RequestOf, urlOf } from '@bale/protocol/api'
import type { UseQueryResult } from '@tanstack/react-query'
import { type FetchOptions, type Method, refresh, send, useFetched } from './fetching.ts'
import { type FormValues, type OnProgress, sendForm } from './send-form.ts'

type AddressOf<E extends Endpoint> = Parameters<typeof urlOf<E>>[1]
type Changing = Endpoint & { method: Method }

/** What a GET endpoint gives. With `null` for the address's parts it waits. */
export function useApi<E extends Endpoint>(
  endpoint: E,
  parts?: AddressOf<E> | null,
  options?: FetchOptions<ReplyOf<E>>,
): UseQueryResult<ReplyOf<E>> {
  return useFetched(parts === null ? undefined : urlOf(endpoint, parts), options)
}

/** @throws RequestFailure */
export function call<E extends Changing>(
  endpoint: E,
  request: RequestOf<E>,
  onProgress?: OnProgress,
): Promise<ReplyOf<E>> {
  const url = urlOf(endpoint, request as AddressOf<E>)
  const { body, form } = request as { body?: object; form?: FormValues }
  return form ? sendForm(endpoint.method, url, form, onProgress) : send(endpoint.method, url, body)
}

/** A call that resolves once the page shows its effect. @throws RequestFailure */
export async function perform<E extends Changing>(
  endpoint: E,
  request: RequestOf<E>,
  onProgress?: OnProgress,
): Promise<ReplyOf<E>> {
  const reply = await call(endpoint, request, onProgress)
  await refresh()
  return reply
}
