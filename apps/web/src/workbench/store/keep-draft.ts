import type { RoomConnection } from '../../console/room-connection.ts'
import { fetchDataFiles } from '../file/model-files.ts'
import { draftKey, draftOf, keep, MOST_BYTES_KEPT } from '../file/recent.ts'
import type { ModelStore } from './model-store.ts'

const WRITE_INTERVAL_MS = 250
/** A running model may write to its files all the time. */
const FILES_INTERVAL_MS = 10_000
const NO_STORAGE =
  'This browser cannot keep a copy of your edits. They last only as long as the room, so download them.'

/** Brings back what an earlier page had yet to send, and from then on keeps every edit in this browser. */
export async function keepDraft(store: ModelStore, connection: RoomConnection): Promise<void> {
  const { auth: room } = connection
  const earlier = await draftOf(room)
  let files = earlier?.files ?? []
  let isKept = earlier !== undefined
  let hasWarned = false
  if (earlier) store.recover(earlier.source, earlier.shared)

  function write(): void {
    const { fileName, model, includes, unsaved } = store.getState()
    if (!(isKept ||= unsaved)) return
    const { original, ...shared } = store.shared
    const entry = { key: draftKey(room), name: fileName, time: Date.now(), room, original, shared, files, unsaved }
    keep({ ...entry, source: { fileName, model, includes } }).catch(() => {
      if (!hasWarned) connection.refuse(NO_STORAGE)
      hasWarned = true
    })
  }

  let listing = '[]'
  async function refreshFiles(): Promise<void> {
    const listed = connection.getStatus().room?.files ?? []
    const isSmall = listed.reduce((sum, { size }) => sum + size, 0) <= MOST_BYTES_KEPT
    if (!isSmall || !store.getState().unsaved || JSON.stringify(listed) === listing) return
    files = await fetchDataFiles(room, listed)
    listing = JSON.stringify(listed)
    write()
  }

  // A file that cannot be fetched now is tried again at the next change.
  const writeSoon = throttled(write, WRITE_INTERVAL_MS)
  const refreshFilesSoon = throttled(() => void refreshFiles().catch(() => {}), FILES_INTERVAL_MS)
  store.subscribe(writeSoon)
  store.subscribe(refreshFilesSoon)
  connection.watch(refreshFilesSoon)
  // A page that has begun to unload may not finish a write.
  window.addEventListener('beforeunload', write)
  write()
}

/** Runs `action` at once, and then at most once in each interval, never dropping the last call. */
function throttled(action: () => void, intervalMs: number): () => void {
  let state: 'idle' | 'resting' | 'wanted' = 'idle'
  return function call(): void {
    if (state !== 'idle') return void (state = 'wanted')
    state = 'resting'
    action()
    setTimeout(() => {
      const isWanted = state === 'wanted'
      state = 'idle'
      if (isWanted) call()
    }, intervalMs)
  }
}
