import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react'
import { useBlocker } from 'react-router'
import { Confirm } from '../../common/confirm.tsx'
import type { RoomProps } from '../../console/room-connection.ts'
import { loadedStore, loadStore } from '../store/load-store.ts'
import { draftOf } from './recent.ts'

export interface LeaveGuard {
  /** Calls `go` at once, or once the user has agreed. The browser does not ask again unless `go` fails. */
  leave: (go: () => Promise<unknown>) => void
  question: ReactNode
}

/** Warns before unsaved work is left behind, and sees to it that this browser has a copy of it. */
export function useLeaveGuard({ room, connection }: RoomProps): LeaveGuard {
  const [asked, setAsked] = useState<{ go: () => void }>()
  const hasAgreed = useRef(false)
  const isUnsaved = (): boolean => loadedStore(connection)?.getState().unsaved ?? room.editing?.unsaved ?? false
  const blocker = useBlocker(isUnsaved)

  useEffect(() => {
    void draftOf(connection.auth).then((kept) => {
      if (kept?.unsaved || room.editing?.unsaved) void loadStore(connection)
    })
  }, [connection, room.editing?.unsaved])

  const warn = useEffectEvent((event: Event) => {
    if (isUnsaved() && !hasAgreed.current) event.preventDefault()
  })
  useEffect(() => {
    const askAgain = (): void => void (hasAgreed.current = false)
    const listening = new AbortController()
    window.addEventListener('beforeunload', warn, listening)
    window.addEventListener('pageshow', askAgain, listening)
    return () => listening.abort()
  }, [])

  function leave(go: () => Promise<unknown>): void {
    function agree(): void {
      hasAgreed.current = true
      go().catch(() => (hasAgreed.current = false))
    }
    if (isUnsaved()) setAsked({ go: agree })
    else agree()
  }

  function answer(goes: boolean): void {
    setAsked(undefined)
    if (goes) (asked?.go ?? blocker.proceed)?.()
    else blocker.reset?.()
  }

  const question = (asked || blocker.state === 'blocked') && (
    <Confirm title="Leave without saving?" action="Leave" onConfirm={() => answer(true)} onCancel={() => answer(false)}>
      <p>
        Your edits to {room.title} are neither downloaded nor saved to the Commons. This browser keeps them, under File,
        Open recent.
      </p>
    </Confirm>
  )
  return { leave, question }
}
