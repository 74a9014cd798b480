import { request, requestJson } from '@bale/widgets/api'
import { QueryClient, skipToken, useQuery, type UseQueryOptions, type UseQueryResult } from '@tanstack/react-query'

export const queryClient = new QueryClient({
  // The server may be on the school's own network, where the browser can think itself offline.
  defaultOptions: { queries: { retry: false, networkMode: 'always' } },
})

export type FetchOptions<Reply> = Omit<UseQueryOptions<Reply>, 'queryKey' | 'queryFn'>

/** The JSON at an address, cached by that address. Without an address it waits. */
export function useFetched<Reply>(url: string | undefined, options?: FetchOptions<Reply>): UseQueryResult<Reply> {
  return useQuery({ queryKey: [url], queryFn: url ? () => requestJson<Reply>(url) : skipToken, ...options })
}

/** Fetches again all that the page shows. */
export function refresh(): Promise<void> {
  return queryClient.invalidateQueries()
}

export type Method = 'POST' | 'PUT' | 'PATCH' | 'DELETE'

/** @throws RequestFailure */
export async function send<Reply = void>(method: Method, url: string, body?: object): Promise<Reply> {
  const content = body && { headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) }
  const text = await (await request(url, { method, ...content })).text()
  return (text ? JSON.parse(text) : undefined) as Reply
}

/** After a deletion, so that the next page does not show for a moment what is gone. */
export function forgetOtherPages(): void {
  queryClient.removeQueries({ type: 'inactive' })
}
