import { type ListedModel, type OpenedRoom, type OpenRoomRequest, routes } from '@bale/protocol'
import { requestJson } from '@bale/widgets/api'

/** @throws RequestFailure */
export function openRoom(model: ListedModel | File): Promise<OpenedRoom> {
  if (model instanceof File) {
    const headers = { 'content-type': 'application/octet-stream' }
    return requestJson(routes.upload(model.name), { method: 'POST', headers, body: model })
  }
  const request: OpenRoomRequest = { source: model.source, path: model.path }
  const headers = { 'content-type': 'application/json' }
  return requestJson(routes.rooms, { method: 'POST', headers, body: JSON.stringify(request) })
}
