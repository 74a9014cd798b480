import type { OpenedRoom } from '@bale/protocol'
import { api, type ReplyOf, type RoomOrigin, urlOf } from '@bale/protocol/api'
import { request, requestJson } from '@bale/widgets/api'
import { useQuery, type UseQueryResult } from '@tanstack/react-query'

function headersFor({ secret }: OpenedRoom): Record<string, string> {
  return { authorization: `Bearer ${secret}` }
}

/** The version that a room's model came from. It is never cached, since a stale one would be a false conflict. */
export function useRoomOrigin(room: OpenedRoom): UseQueryResult<ReplyOf<typeof api.roomOrigin>> {
  const url = urlOf(api.roomOrigin, { params: { code: room.code } })
  return useQuery({ queryKey: [url], queryFn: () => requestJson(url, { headers: headersFor(room) }), gcTime: 0 })
}

/** @throws RequestFailure */
export async function setRoomOrigin(room: OpenedRoom, origin: RoomOrigin): Promise<void> {
  await request(urlOf(api.setRoomOrigin, { params: { code: room.code } }), {
    method: 'PUT',
    headers: { ...headersFor(room), 'content-type': 'application/json' },
    body: JSON.stringify(origin),
  })
}
