import { model } from '../models.ts'
import { ANYONE, OK, type Row } from './table.ts'

/** No account opens a room's doors, not even an admin's. Only the host link does, which the owner has. */
const HOST = [403, 403, 403, OK, 403]

const at = (method, path) => ({ method, path: `/api/rooms${path}` })
const secretOf = ({ secret }) => ({ authorization: `Bearer ${secret}` })

function withLink({ caller, owner, room }, request = {}) {
  return {
    ...request,
    params: { code: room.code, path: 'data.txt', index: 0, what: 'export-world' },
    headers: caller === owner ? secretOf(room) : {},
  }
}

const hostRow = (method, path, request): Row => ({
  endpoint: at(method, `/:code${path}`),
  outcomes: HOST,
  request: (scene) => withLink(scene, request),
})

export const roomRows: Row[] = [
  {
    endpoint: at('POST', ''),
    outcomes: ANYONE,
    request: () => ({ body: { source: 'sample', path: 'Ring Road.nlogo' } }),
  },
  { endpoint: at('POST', '/upload'), outcomes: ANYONE, request: () => ({ bytes: model('') }) },
  { endpoint: at('POST', '/mine'), outcomes: ANYONE, request: () => ({ body: { known: [] } }) },
  { ...hostRow('GET', ''), outcomes: ANYONE },
  hostRow('GET', '/origin'),
  hostRow('PUT', '/origin', { body: { modelId: 'any', version: 1 } }),
  hostRow('GET', '/files'),
  hostRow('PUT', '/files/*', { bytes: 'data' }),
  hostRow('GET', '/files/*'),
  hostRow('DELETE', '/files/*'),
  hostRow('GET', '/draft'),
  {
    ...hostRow('PUT', '/draft'),
    // An empty edit: the host gets as far as being told so.
    outcomes: [403, 403, 403, 400, 403],
  },
  hostRow('POST', '/transfers/:what'),
  hostRow('POST', '/preview', { body: { commands: 'clear-all' } }),
  hostRow('GET', '/log', { query: { format: 'csv' } }),
  hostRow('GET', '/recording'),
  // Nothing has been recorded.
  { ...hostRow('GET', '/recording/:index'), outcomes: [403, 403, 403, 404, 403] },
  hostRow('DELETE', '/recording'),
  {
    ...hostRow('DELETE', ''),
    // By the admin's turn it is closed.
    outcomes: [403, 403, 403, OK, 404],
  },
]
