import { type Draft, type EditReply, routes, type TeacherAuth } from '@bale/protocol'
import { requestJson } from '@bale/widgets/api'
import type { RoomConnection } from '../../console/room-connection.ts'
import { keepDraft } from './keep-draft.ts'
import { type DraftRoom, ModelStore } from './model-store.ts'

const RETRY_MS = 2000

export function draftRoom({ code, secret }: TeacherAuth): DraftRoom {
  const headers = { authorization: `Bearer ${secret}` }
  return {
    fetchDraft: () => requestJson<Draft>(routes.draft(code), { headers }),
    sendEdit: (edit) =>
      requestJson<EditReply>(routes.draft(code), {
        method: 'PUT',
        headers: { ...headers, 'content-type': 'application/json' },
        body: JSON.stringify(edit),
      }),
  }
}

/** Makes the room's store, which then follows other consoles' edits and the included files in the room's folder. */
export async function connectStore(connection: RoomConnection): Promise<ModelStore> {
  const room = draftRoom(connection.auth)
  const store = new ModelStore(room, await fetchPatiently(room, connection))
  let seen = { revision: -1, includes: includedFilesOf(connection) }
  connection.watch(() => {
    const revision = connection.getStatus().room?.editing?.revision ?? -1
    const includes = includedFilesOf(connection)
    if (includes !== seen.includes) void store.refresh()
    else if (revision !== seen.revision) void store.refresh(revision)
    seen = { revision, includes }
  })
  reportProgress(store, connection)
  reportFailures(store, connection)
  await keepDraft(store, connection)
  return store
}

/** The room's answer to an edit may overtake the snapshot that shows it. */
function reportProgress(store: ModelStore, connection: RoomConnection): void {
  let wasStarting = false
  function report(): void {
    const { starting } = store.getState()
    const shown = connection.getStatus().room?.editing?.revision ?? 0
    wasStarting = starting || (wasStarting && shown < store.shared.revision)
    connection.awaitEdit(wasStarting)
  }
  store.subscribe(report)
  connection.watch(report)
}

function reportFailures(store: ModelStore, connection: RoomConnection): void {
  let shown = ''
  store.subscribe(() => {
    const { sendFailure } = store.getState()
    if (sendFailure !== shown)
      connection.refuse(sendFailure && `Your edit has not reached the room yet. ${sendFailure}`)
    shown = sendFailure
  })
}

/** The console itself says when the connection is lost or the room has closed. */
async function fetchPatiently(room: DraftRoom, connection: RoomConnection): Promise<Draft> {
  while (!connection.getStatus().ending) {
    const draft = await room.fetchDraft().catch(() => null)
    if (draft) return draft
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS))
  }
  return room.fetchDraft()
}

function includedFilesOf(connection: RoomConnection): string {
  return JSON.stringify(connection.getStatus().room?.files.filter(({ path }) => /\.nls$/i.test(path)))
}
